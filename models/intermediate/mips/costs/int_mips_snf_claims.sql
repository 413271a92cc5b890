-- 4.5: each paid SNF claim's paid days, and the last day within its stay's cap of 30. The day of discharge is not
-- a paid day, unless it is the claim's only one. A day that two claims bill uses up the cap once.
{{ config(enabled=measure_is_on('mips')) }}

with paid_claims as (
    select distinct claim_key, stay_key from {{ ref('int_mips_cost_lines') }}
    where care_setting = 'snf' and unassignable_reason is null
),

claims as (
    select
        paid_claims.*,
        claims.claim_start_date as first_paid_date,
        claims.claim_end_date,
        not {{ in_list('claims.discharge_disposition_code', 'discharge_status', 'discharge_status_still_patient') }}
        and (claims.discharge_disposition_code is not null or claims.claim_end_date = stays.last_billed_date)
        and claims.discharge_date <= claims.claim_end_date as ends_on_discharge
    from paid_claims
    inner join {{ ref('int_medical_claims') }} as claims on paid_claims.claim_key = claims.claim_key
    inner join {{ ref('int_stays') }} as stays on paid_claims.stay_key = stays.stay_key
),

paid_days as (
    select
        claim_key,
        stay_key,
        first_paid_date,
        greatest(first_paid_date, claim_end_date - case when ends_on_discharge then 1 else 0 end) as last_paid_date
    from claims
),

paid_spans as (
    select stay_key, first_paid_date as start_date, last_paid_date as end_date from paid_days
),

unbroken_spans as (
    {{ merge_spans('paid_spans', ['stay_key']) }}
),

counted_spans as (
    select
        unbroken_spans.*,
        cast(
            sum({{ day_count('unbroken_spans.start_date', 'unbroken_spans.end_date') }})
                over (partition by unbroken_spans.stay_key order by unbroken_spans.start_date)
            - parameters.snf_cap_days as integer
        ) as days_over_cap
    from unbroken_spans
    cross join {{ ref('int_mips_parameters') }} as parameters
),

caps as (
    select stay_key, min(end_date - days_over_cap) as cap_date from counted_spans
    where days_over_cap >= 0
    group by stay_key
)

select
    paid_days.*,
    least(paid_days.last_paid_date, caps.cap_date) as last_counted_date
from paid_days
left join caps on paid_days.stay_key = caps.stay_key
