-- What the checks ask of each medical claim in the claims layer. `excess` is what looks counted twice on it: one amount
-- on lines for different services, or a line that is the sum of the others.
{{ config(materialized='view') }}

with claim_lines as (
    select
        *,
        care_setting = 'professional'
        and {{ in_list('hcpcs_code', 'hcpcs', 'hcpcs_office_visit') }} as is_office_visit,
        hcpcs_code is not null and hcpcs_code not in (
            select unknown_codes.code from {{ ref('int_unknown_codes') }} as unknown_codes
            where unknown_codes.code_system = 'hcpcs'
        ) as has_known_procedure
    from {{ ref('int_medical_claim_lines') }}
    where {{ is_recent('line_start_date') }}
),

claims as (
    select
        claim_key,
        person_id,
        min(care_setting) as care_setting,
        min(line_start_date) as service_date,
        min(coalesce(hcpcs_code, revenue_center_code)) as lowest_code,
        max(coalesce(hcpcs_code, revenue_center_code)) as highest_code,
        min(rendering_npi) as npi,
        count(*) as line_count,
        count(case when {{ in_list('revenue_center_code', 'revenue', 'revenue_total') }} then 1 end)
            as total_line_count,
        max(claim_line_number) - min(claim_line_number) + 1 as number_count,
        count(nullif(allowed_amount, 0)) as priced_count,
        {% for kind in ['standardized', 'allowed', 'paid'] %}
            sum({{ kind }}_amount) as {{ kind }}_total,
            min(nullif({{ kind }}_amount, 0)) as {{ kind }}_lowest,
            max({{ kind }}_amount) as {{ kind }}_highest,
            max(case when is_office_visit then {{ kind }}_amount end) as {{ kind }}_visit,
        {% endfor %}
        sum(case when claim_line_number = 1 then allowed_amount end) as first_line_amount,
        {% for flag in [
            'is_managed_care', 'is_emergency', 'is_shared', 'lacks_allowed_amount', 'has_known_procedure',
        ] %}
            bool_or({{ flag }}) as {{ flag }},
        {% endfor %}
        bool_and(is_charge) as is_charge,
        count(tin) = 0 as lacks_tin,
        count(specialty_code) = 0 as lacks_specialty
    from claim_lines
    group by claim_key, person_id
),

repeats as (
    select person_id, service_date, care_setting, lowest_code, highest_code, npi, count(*) as claim_count
    from claims
    where allowed_total > 0
    group by person_id, service_date, care_setting, lowest_code, highest_code, npi
    having count(*) > 1
)

select
    claims.*,
    {% for kind in ['standardized', 'allowed', 'paid'] %}
        case
            when claims.is_shared or claims.{{ kind }}_lowest <= 0 then 0
            when claims.{{ kind }}_lowest = claims.{{ kind }}_highest and claims.lowest_code != claims.highest_code
                then claims.{{ kind }}_total - claims.{{ kind }}_highest
            when claims.priced_count > 2 and claims.{{ kind }}_total = 2 * claims.{{ kind }}_highest
                then claims.{{ kind }}_highest
            else 0
        end as {{ kind }}_excess,
    {% endfor %}
    -- The part of the claim that repeats one of its line numbers, or another claim for the same care.
    1 - least(coalesce(cast(claims.number_count as double) / claims.line_count, 1), 1)
    / case when claims.allowed_total <= 0 then 1 else coalesce(repeats.claim_count, 1) end as repeated_share
from claims
left join repeats
    on
        claims.person_id = repeats.person_id
        and claims.service_date = repeats.service_date
        and claims.lowest_code = repeats.lowest_code
        and claims.highest_code = repeats.highest_code
        and claims.care_setting is not distinct from repeats.care_setting
        and claims.npi is not distinct from repeats.npi
