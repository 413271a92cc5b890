-- Each admission or emergency visit for the lungs, with the first visit to any clinician after its last day. One that
-- did not end at home, by its status or a stay that followed, is left out. So are all without clinicians' claims.
with events as (
    select * from {{ ref('int_acute_events') }}
    where is_exacerbation and {{ is_present('professional_services') }} and {{ is_present('hcpcs_code') }}
),

visits as (
    select claim_lines.person_id, claim_lines.line_start_date as visit_date
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    where {{ is_visit('claim_lines') }}
),

days_away as (
    select person_id, admission_date - 1 as first_date, discharge_date - 1 as last_date from {{ ref('int_stays') }}
    where care_setting != 'inpatient'
    union all
    select person_id, discharge_date as first_date, discharge_date as last_date from {{ ref('int_medical_claims') }}
    where
        (care_setting = 'inpatient' or has_emergency_line)
        and {{ in_list('discharge_disposition_code', 'discharge_status', 'care_status_not_home') }}
),

discharges as (
    select events.*
    from events
    left join days_away
        on
            events.person_id = days_away.person_id
            and events.end_date between days_away.first_date and days_away.last_date
    where days_away.person_id is null
)

select
    discharges.person_id,
    discharges.start_date,
    discharges.end_date,
    discharges.is_admission,
    min(visits.visit_date) as next_visit_date
from discharges
cross join {{ ref('care_parameters') }} as parameters
left join visits
    on
        discharges.person_id = visits.person_id
        and visits.visit_date between discharges.end_date + 1
        and discharges.end_date + greatest(parameters.follow_up_days, parameters.recent_days)
group by discharges.person_id, discharges.start_date, discharges.end_date, discharges.is_admission
