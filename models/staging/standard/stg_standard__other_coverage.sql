-- The input's own spans, and those that Medicare's claims show by naming another primary payer. A format takes
-- part by giving its medical_claim model a `primary_payer_code`. Blank, C, M and N mean that Medicare is primary.
-- A denied claim counts, since the other payer is often why it was denied.
{{ config(enabled=var('input_format') != 'ohio') }}
-- depends_on: {{ ref('int_vocabulary') }}

{% set claim_lines = format_relation('medical_claim') %}

{% if 'primary_payer_code' in stored_types(claim_lines) %}
    {{ read_input('other_coverage', var('input_format')) }}
    union all
    select
        source_file,
        min(source_row_number) as source_row_number,
        person_id,
        cast(claim_start_date as string) as coverage_start_date,
        cast(coalesce(claim_end_date, claim_start_date) as string) as coverage_end_date,
        cast(null as string) as coverage_type,
        '1' as primary_payer_flag
    from {{ claim_lines }}
    where
        {{ fits_pattern('upper(primary_payer_code)', '[ABD-LO-Z]') }}
        and coalesce(claim_status, 'paid') not in ('replaced', 'void')
        and person_id is not null and claim_start_date is not null
    group by source_file, person_id, claim_start_date, claim_end_date
{% else %}
    {{ read_input('other_coverage') }}
{% endif %}
