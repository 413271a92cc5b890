-- Section 5: every line and fill of the year at its standard cost. A stay's cost is on its first line.
{{ config(enabled=measure_is_on('abms')) }}

with stay_lines as (
    select
        episodes.episode_id,
        claim_lines.*,
        stays.drg_code,
        stays.principal_diagnosis_code as stay_diagnosis_code,
        priced_stays.price_source,
        priced_stays.standard_cost,
        case
            when priced_stays.stay_key is null then 'no_positive_payment'
            when stays.is_related then 'related_stay'
            else 'unrelated'
        end as rule,
        row_number() over (
            partition by stays.stay_key
            order by {{ nulls_last([
                'stay_claims.leg_number', 'stay_claims.claim_number', 'claim_lines.claim_line_number',
                'claim_lines.line_start_date', 'claim_lines.revenue_center_code', 'claim_lines.hcpcs_code',
                'claim_lines.paid_amount',
            ]) }}
        ) = 1 as is_first_line
    from {{ ref('int_abms_episodes') }} as episodes
    inner join {{ ref('int_abms_stays') }} as stays on episodes.person_id = stays.person_id
    inner join {{ ref('int_abms_stay_claims') }} as stay_claims on stays.stay_key = stay_claims.stay_key
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on stay_claims.claim_key = claim_lines.claim_key
    left join {{ ref('int_abms_priced_stays') }} as priced_stays on stays.stay_key = priced_stays.stay_key
    where stays.touches_year
),

service_lines as (
    select
        services.*,
        prices.price_source,
        prices.standard_cost
    from {{ ref('int_abms_service_lines') }} as services
    inner join {{ ref('int_abms_priced_services') }} as prices on services.line_key = prices.line_key
),

{% set shared = 'episode_id, paid_amount, rule, price_source' %}
episode_lines as (
    select
        {{ shared }}, line_key, care_setting, 'inpatient_facility' as cost_category, line_start_date as service_date,
        drg_code as reported_code, stay_diagnosis_code as second_reported_code, is_first_line as is_service,
        case when is_first_line then standard_cost else 0 end as standard_cost
    from stay_lines
    union all
    select
        {{ shared }}, line_key, care_setting, cost_category, line_start_date as service_date,
        hcpcs_code as reported_code, null as second_reported_code, true as is_service, standard_cost
    from service_lines
    union all
    -- Negative keys keep fills apart from medical lines.
    select
        {{ shared }}, -fills.line_key as line_key, 'pharmacy' as care_setting, 'pharmacy' as cost_category,
        fills.dispensing_date as service_date, drugs.ingredients as reported_code,
        drug_classes.drug_class as second_reported_code, true as is_service, fills.standard_cost
    from {{ ref('int_abms_fill_lines') }} as fills
    inner join {{ ref('int_drugs') }} as drugs on fills.drug_key = drugs.drug_key
    left join {{ configured('drug_classes') }} as drug_classes on drugs.ingredients = drug_classes.ingredients
)

select
    *,
    {{ is_related_rule('rule') }} as is_included,
    cast(case when rule = 'no_positive_payment' then 0 else standard_cost end as decimal(18, 2)) as line_cost
from episode_lines
