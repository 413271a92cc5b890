-- Section 3, inpatient step 1: ties each facility claim to its stay. A transfer between acute hospitals continues
-- one stay, of which each hospital's part is a leg.
{{ config(enabled=measure_is_on('abms')) }}

with claims as (
    select
        stay_claims.*,
        claims.claim_id,
        claims.data_source,
        -- The most days after discharge on which an admission continues the stay. An overlap always does.
        case
            when {{ in_list('claims.discharge_disposition_code', 'discharge_status', 'abms_continuing_status') }} then 1
            when claims.discharge_disposition_code is null then 0
            else -1
        end as open_days
    from {{ ref('int_stay_claims') }} as stay_claims
    inner join {{ ref('int_medical_claims') }} as claims on stay_claims.claim_key = claims.claim_key
),

legs as (
    select
        stays.stay_key as leg_key,
        stays.person_id,
        stays.care_setting,
        stays.admission_date,
        stays.discharge_date,
        stays.discharge_date + max_by(claims.open_days, claims.claim_number) as open_until,
        min(concat_ws('|', claims.claim_id, claims.data_source)) as first_claim
    from {{ ref('int_stays') }} as stays
    inner join claims on stays.stay_key = claims.stay_key
    group by stays.stay_key, stays.person_id, stays.care_setting, stays.admission_date, stays.discharge_date
),

ordered_legs as (
    select
        *,
        row_number() over (
            partition by person_id, care_setting
            order by admission_date asc, discharge_date asc, open_until desc, first_claim asc
        ) as leg_number
    from legs
),

linked_legs as (
    select
        *,
        care_setting = 'inpatient' and admission_date <= max(open_until) over (
            partition by person_id, care_setting order by leg_number rows between unbounded preceding and 1 preceding
        ) as continues_stay
    from ordered_legs
),

numbered_legs as (
    select
        *,
        sum(case when continues_stay then 0 else 1 end) over (partition by person_id, care_setting order by leg_number)
            as stay_number
    from linked_legs
)

select
    claims.claim_key,
    claims.claim_number,
    legs.leg_key,
    legs.leg_number,
    min(legs.leg_key) over (partition by legs.person_id, legs.care_setting, legs.stay_number) as stay_key
from numbered_legs as legs
inner join claims on legs.leg_key = claims.stay_key
