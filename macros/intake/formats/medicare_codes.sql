{# What Medicare's own codes mean, in whichever format they come. Each argument is text, and null where blank. #}

{#
    A carrier or DME line is denied with its claim, or by its own processing indicator. A claim is paid under denial
    codes 1 to 9, A and B, however a conversion wrote the digit.
#}
{% macro is_denied_carrier_line(denial_code, indicator, allowed_amount) -%}
    (
        coalesce(not {{ respiratory_episodes.fits_pattern('upper(' ~ denial_code ~ ')', '0?[1-9]([.]0+)?|[AB]') }}, false)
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
