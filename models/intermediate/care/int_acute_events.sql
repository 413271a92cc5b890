-- A patient's admissions and emergency visits. Claims on the same or consecutive days are one event, so a transfer is
-- one admission, and so is the emergency visit that led to it. Observation counts as an emergency visit.
with emergency_stays as (
    select distinct stay_claims.stay_key
    from {{ ref('int_stay_claims') }} as stay_claims
    inner join {{ ref('int_medical_claims') }} as claims on stay_claims.claim_key = claims.claim_key
    where claims.has_emergency_line
),

spans as (
    select
        stays.person_id,
        stays.admission_date as start_date,
        greatest(stays.discharge_date, stays.admission_date) as end_date,
        true as is_admission,
        emergency_stays.stay_key is not null as is_emergency,
        {{ on_list('stays.diagnosis_system', 'stays.principal_diagnosis_code', 'care_exacerbation') }}
            as is_exacerbation
    from {{ ref('int_stays') }} as stays
    left join emergency_stays on stays.stay_key = emergency_stays.stay_key
    where stays.care_setting = 'inpatient'

    union all

    select
        person_id,
        line_start_date as start_date,
        -- A line without dates of its own may have those of a month's bill.
        greatest(least(line_end_date, line_start_date + 2), line_start_date) as end_date,
        false as is_admission,
        true as is_emergency,
        {{ on_list('diagnosis_system', 'principal_diagnosis_code', 'care_exacerbation') }} as is_exacerbation
    from {{ ref('int_medical_claim_lines') }}
    where
        (care_setting = 'professional' and is_emergency)
        or (care_setting = 'outpatient' and (
            {{ in_list('revenue_center_code', 'revenue', 'revenue_emergency') }}
            or {{ in_list('hcpcs_code', 'hcpcs', 'hcpcs_emergency') }}
            or {{ in_list('revenue_center_code', 'revenue', 'care_observation') }}
            or {{ in_list('hcpcs_code', 'hcpcs', 'care_observation') }}
        ))
),

events as (
    {{ merge_spans('spans', ['person_id']) }}
)

select
    events.person_id,
    events.start_date,
    events.end_date,
    bool_or(spans.is_admission) as is_admission,
    bool_or(spans.is_emergency) as is_emergency,
    -- Where there is a stay, its diagnosis is the final one.
    coalesce(bool_or(spans.is_exacerbation) filter (where spans.is_admission), bool_or(spans.is_exacerbation))
        as is_exacerbation
from events
inner join spans
    on events.person_id = spans.person_id and spans.start_date between events.start_date and events.end_date
group by events.person_id, events.start_date, events.end_date
