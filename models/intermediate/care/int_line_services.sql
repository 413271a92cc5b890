-- The kind of care that each medical line and fill is part of, and the first day of that event. Fills have negative
-- keys. `acute` is whatever else was billed for the days of an admission or emergency visit.
{{ config(materialized='view') }}

with medical_lines as (
    select
        claim_lines.line_key,
        claim_lines.person_id,
        coalesce(stays.admission_date, claim_lines.line_start_date) as first_date,
        claim_lines.is_emergency,
        claims.claim_start_date,
        case
            when claim_lines.care_setting = 'inpatient' then 'admissions'
            when stays.stay_key is not null then 'stay'
            when claim_lines.care_setting in ('home_health', 'hospice') then 'period'
            when claim_lines.care_setting = 'dme' then 'equipment'
            when {{ is_visit('claim_lines') }} then 'office_visits'
        end as kind
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join {{ ref('int_medical_claims') }} as claims on claim_lines.claim_key = claims.claim_key
    left join {{ ref('int_stay_claims') }} as stay_claims on claim_lines.claim_key = stay_claims.claim_key
    left join {{ ref('int_stays') }} as stays on stay_claims.stay_key = stays.stay_key
),

drugs as (
    select drug_key, bool_or(list_name = 'care_controller_inhaler') as is_controller
    from {{ ref('int_drug_matches') }}
    where list_name in ('care_controller_inhaler', 'care_rescue_inhaler')
    group by drug_key
)

select
    medical_lines.line_key,
    case
        when medical_lines.kind in ('stay', 'period') then 'post_acute_care'
        when medical_lines.kind is not null then medical_lines.kind
        when events.start_date is null then 'other_services'
        when medical_lines.is_emergency or not events.is_admission then 'emergency_visits'
        else 'acute'
    end as service,
    case
        when medical_lines.kind = 'period' then medical_lines.claim_start_date
        when coalesce(medical_lines.kind, 'admissions') != 'admissions' then medical_lines.first_date
        else coalesce(events.start_date, medical_lines.first_date)
    end as event_date,
    cast(null as integer) as days_supply
from medical_lines
-- An emergency claim's other lines may be dated after midnight.
left join {{ ref('int_acute_events') }} as events
    on
        medical_lines.person_id = events.person_id
        and medical_lines.first_date >= events.start_date
        and medical_lines.first_date - cast(medical_lines.is_emergency as integer) <= events.end_date

union all

select
    -fills.line_key as line_key,
    case
        when drugs.is_controller then 'controller_inhalers'
        when drugs.drug_key is not null then 'rescue_inhalers'
        else 'other_fills'
    end as service,
    fills.dispensing_date as event_date,
    case when fills.days_supply between 1 and 365 then fills.days_supply else 30 end as days_supply
from {{ ref('int_pharmacy_claim_lines') }} as fills
left join drugs on fills.drug_key = drugs.drug_key
