-- Section 3, inpatient steps 3 and 4: each stay's amounts, and its days in all and in the measurement year.
-- The days are those of its claims with a positive amount. A day of transfer counts once.
{{ config(enabled=measure_is_on('abms')) }}

with claims as (
    select
        stay_claims.stay_key,
        claims.claim_start_date as start_date,
        case
            when stay_claims.claim_number = max(stay_claims.claim_number) over (partition by stay_claims.leg_key)
                then claims.discharge_date
            else claims.claim_end_date
        end as end_date,
        sum(claim_lines.allowed_amount) as allowed_amount,
        sum(claim_lines.paid_amount) as paid_amount
    from {{ ref('int_abms_stay_claims') }} as stay_claims
    inner join {{ ref('int_medical_claims') }} as claims on stay_claims.claim_key = claims.claim_key
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on stay_claims.claim_key = claim_lines.claim_key
    group by
        stay_claims.stay_key, stay_claims.leg_key, stay_claims.claim_number, claims.claim_start_date,
        claims.claim_end_date, claims.discharge_date
),

amounts as (
    select
        stay_key,
        sum(allowed_amount) as allowed_amount,
        sum(paid_amount) as paid_amount
    from claims
    group by stay_key
),

covered_claims as (
    select * from claims
    where {{ has_happened() }} and end_date >= start_date
),

covered_spans as (
    {{ merge_spans('covered_claims', ['stay_key']) }}
),

covered_days as (
    select
        stay_key,
        sum({{ day_count('start_date', 'end_date') }}) as stay_days,
        sum(greatest(0, {{ day_count(
            'greatest(start_date, ' ~ period_start() ~ ')', 'least(end_date, ' ~ period_end() ~ ')'
        ) }})) as days_in_year
    from covered_spans
    group by stay_key
)

select
    amounts.*,
    covered_days.stay_days,
    covered_days.days_in_year
from amounts
left join covered_days on amounts.stay_key = covered_days.stay_key
