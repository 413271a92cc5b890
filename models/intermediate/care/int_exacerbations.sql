-- Each admission or emergency visit for the lungs, with the first visit to any clinician after its last day. One that
-- led straight to another facility is left out, and so are all of them in an input without clinicians' claims.
with events as (
    select * from {{ ref('int_acute_events') }}
    where is_exacerbation and {{ is_present('professional_services') }} and {{ is_present('hcpcs_code') }}
),

visits as (
    select distinct claim_lines.person_id, claim_lines.line_start_date as visit_date
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    where {{ is_visit('claim_lines') }}
),

facility_stays as (
    select * from {{ ref('int_stays') }}
    where care_setting != 'inpatient'
),

discharges as (
    select events.*
    from events
    left join facility_stays
        on
            events.person_id = facility_stays.person_id
            and events.end_date + 1 between facility_stays.admission_date and facility_stays.discharge_date
    where facility_stays.person_id is null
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
