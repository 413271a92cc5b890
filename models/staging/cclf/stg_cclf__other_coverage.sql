-- The days of claims that name another primary payer, and a standard file beside the feed, under current MBIs.
{{ config(enabled=format_is_on('cclf'), materialized='table') }}

{% set columns = 'source_file, source_row_number, person_id, coverage_start_date, coverage_end_date, coverage_type, primary_payer_flag' %}

with from_claims as (
    {{ other_primary_payer_spans(ref('stg_cclf__medical_claim')) }}
),

from_file as (
    {{ with_current_mbi(read_input('other_coverage', 'cclf'), 'person_id') }}
)

select {{ columns }} from from_claims
union all
select {{ columns }} from from_file
