-- 2.3.4: the normalized base rate is the user's, else the mean hospital base rate over DRG-paid inpatient claims:
-- those discharged in a covered baseline year, failing any those in the period, and failing those all.
{{ config(enabled=measure_is_on('ohio')) }}

with left_out as (
    {{ other_payer_people('ohio') }}
),

drg_paid_claims as (
    select
        parameters.condition,
        claims.person_id,
        claims.billing_provider_id,
        baseline.is_covered and claims.discharge_date between baseline.start_date and baseline.end_date
            as is_in_baseline,
        claims.discharge_date between {{ period_start() }} and {{ period_end() }} as is_in_period
    from {{ ref('int_medical_claims') }} as claims
    cross join {{ ref('int_ohio_parameters') }} as parameters
    cross join {{ ref('int_ohio_baseline') }} as baseline
    where
        claims.is_drg_paid and {{ ohio_claim_type('parameters.condition') }} = 'inpatient'
        and {{ is_measure_payer('ohio', 'claims.payer_type') }}
),

mean_rate as (
    select
        drg_paid_claims.condition,
        coalesce(
            {{ exact_mean('case when drg_paid_claims.is_in_baseline then providers.drg_base_rate end') }},
            {{ exact_mean('case when drg_paid_claims.is_in_period then providers.drg_base_rate end') }},
            {{ exact_mean('providers.drg_base_rate') }}
        ) as base_rate
    from drg_paid_claims
    inner join {{ ref('int_providers') }} as providers on drg_paid_claims.billing_provider_id = providers.provider_id
    left join left_out on drg_paid_claims.person_id = left_out.person_id
    where providers.drg_base_rate > 0 and left_out.person_id is null
    group by drg_paid_claims.condition
)

select
    parameters.condition,
    coalesce(parameters.normalized_base_rate, cast(mean_rate.base_rate as decimal(18, 6))) as normalized_base_rate
from {{ ref('int_ohio_parameters') }} as parameters
left join mean_rate on parameters.condition = mean_rate.condition
