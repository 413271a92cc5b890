-- 4.5: the medical lines that could fall in an episode, each with its service category, and the reason if its
-- cost cannot count under any rule. A stay is paid by the claim, so its negative lines net within the claim.
{{ config(enabled=measure_is_on('mips')) }}

with stay_payments as (
    select
        stay_claims.claim_key,
        stay_claims.stay_key,
        sum(claim_lines.standardized_amount) as payment
    from {{ ref('int_stay_claims') }} as stay_claims
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on stay_claims.claim_key = claim_lines.claim_key
    group by stay_claims.claim_key, stay_claims.stay_key
),

patients as (
    select
        person_id,
        min(episode_start_date) as first_date,
        max(episode_end_date) as last_date
    from {{ ref('int_mips_costed_episodes') }}
    group by person_id
),

claim_lines as (
    select
        claim_lines.*,
        stay_payments.stay_key,
        coalesce(stay_payments.payment, claim_lines.standardized_amount) as payment,
        coalesce(claim_lines.line_diagnosis_code, claim_lines.principal_diagnosis_code) as diagnosis_code,
        case
            when claim_lines.is_emergency then 'emergency'
            when claim_lines.care_setting = 'professional' then 'outpatient'
            else claim_lines.care_setting
        end as service_category,
        -- Where the whole header counts, a line is like no other claim's.
        case when parameters.diagnosis_in_any_position then claim_lines.claim_key end as header_key
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join patients on claim_lines.person_id = patients.person_id
    cross join {{ ref('int_mips_parameters') }} as parameters
    left join stay_payments on claim_lines.claim_key = stay_payments.claim_key
    where
        stay_payments.stay_key is not null
        or claim_lines.line_start_date between patients.first_date and patients.last_date
)

select
    line_key,
    claim_key,
    stay_key,
    person_id,
    care_setting,
    line_start_date as service_date,
    hcpcs_code,
    revenue_center_code,
    diagnosis_system,
    diagnosis_code,
    standardized_amount as line_cost,
    service_category,
    header_key,
    case
        when not {{ is_measure_payer('mips', 'payer_type') }} then 'other_payer'
        when payment <= 0 then 'no_positive_payment'
    end as unassignable_reason
from claim_lines
