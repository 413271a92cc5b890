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
    cast(null as integer) as priced_days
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
    drugs.service,
    fills.dispensing_date as event_date,
    -- The days that a drug for use as needed will last are the pharmacy's guess.
    case when drugs.service = 'controller_inhalers' then {{ supply_of('fills', 'drugs') }} else 30 end as priced_days
from {{ ref('int_pharmacy_claim_lines') }} as fills
inner join {{ ref('int_drug_kinds') }} as drugs on fills.drug_key = drugs.drug_key
