{# What Medicare's own codes mean, in whichever format they come. Each argument is text, and null where blank. #}

{# A carrier or DME claim is paid under denial codes 1 to 9, A and B, however a conversion wrote the digit. #}
{% macro is_denied_carrier_claim(denial_code) -%}
    coalesce(not {{ respiratory_episodes.fits_pattern('upper(' ~ denial_code ~ ')', '0?[1-9]([.]0+)?|[AB]') }}, false)
{%- endmacro %}


{# A carrier or DME line is denied with its claim, or by its own processing indicator. #}
{% macro is_denied_carrier_line(denial_code, indicator, allowed_amount) -%}
    (
        {{ respiratory_episodes.is_denied_carrier_claim(denial_code) }}
        or not coalesce({{ indicator }} is null or {{ respiratory_episodes.is_payable_carrier_line(indicator, allowed_amount) }}, false)
    )
{%- endmacro %}


{# The care setting of an NCH claim type. The provider number tells LTCHs (2000 to 2299) and IRFs (3025 to 3099, or units R and T) from acute hospitals. #}
{% macro medicare_facility_setting(claim_type_code, provider_number) -%}
    case
        when {{ claim_type_code }} = '10' then 'home_health'
        when {{ claim_type_code }} in ('20', '30') then 'snf'
        when {{ claim_type_code }} = '40' then 'outpatient'
        when {{ claim_type_code }} = '50' then 'hospice'
        when {{ respiratory_episodes.fits_pattern(provider_number, '.{1,2}2[0-2][0-9]{2}') }} then 'ltch'
        when {{ respiratory_episodes.fits_pattern(provider_number, '.{1,2}(30(2[5-9]|[3-9][0-9])|[RT]...)') }} then 'irf'
        else 'inpatient'
    end
{%- endmacro %}


{#
    The days on which a claim names another primary payer, as rows of other_coverage. A format takes part by giving its
    medical_claim model a `primary_payer_code` column. Blank, C, M and N mean that Medicare is primary. A denied
    claim counts, since the other payer is often why it was denied.
#}
{% macro other_primary_payer_spans(claim_lines) %}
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
        {{ respiratory_episodes.fits_pattern('upper(primary_payer_code)', '[ABD-LO-Z]') }}
        and coalesce(claim_status, 'paid') not in ('replaced', 'void')
        and person_id is not null and claim_start_date is not null
    group by source_file, person_id, claim_start_date, claim_end_date
{% endmacro %}
