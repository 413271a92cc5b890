-- What the recent claims of a patient with an open episode show: an exacerbation with no visit since, repeated
-- emergency visits, or rescue inhalers with no controller. A controller counts until its supply runs out.
with patients as (
    select distinct open_patients.person_id, open_patients.as_of_date, parameters.*
    from {{ ref('int_open_patients') }} as open_patients
    cross join {{ ref('care_parameters') }} as parameters
),

exacerbations as (
    select patients.*, exacerbations.end_date, exacerbations.is_admission, exacerbations.next_visit_date
    from patients
    inner join {{ ref('int_exacerbations') }} as exacerbations on patients.person_id = exacerbations.person_id
    where exacerbations.end_date between patients.as_of_date - patients.recent_days + 1 and patients.as_of_date - 1
),

treatments as (
    select
        fills.person_id, fills.dispensing_date as given_date,
        case when not drugs.is_unknown then drugs.is_controller end as is_controller,
        case when drugs.is_controller then {{ supply_of('fills', 'drugs') }} - 1 else 0 end as later_days
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_drug_kinds') }} as drugs on fills.drug_key = drugs.drug_key
    where fills.allowed_amount >= 0 and (drugs.service = 'rescue_inhalers' or drugs.is_controller or drugs.is_unknown)
    union all
    select person_id, line_start_date as given_date, true as is_controller, 0 as later_days
    from {{ ref('int_medical_claim_lines') }}
    where {{ in_list('hcpcs_code', 'hcpcs', 'care_other_controller') }}
),

inhalers as (
    select
        patients.person_id,
        patients.rescue_days,
        count(distinct case when not treatments.is_controller then treatments.given_date end) as rescue_count,
        max(case when not treatments.is_controller then treatments.given_date end) as last_date,
        count_if(treatments.is_controller is null) as unknown_count
    from patients
    inner join treatments on patients.person_id = treatments.person_id
    where
        treatments.given_date + treatments.later_days > patients.as_of_date - patients.rescue_days
        and (treatments.given_date <= patients.as_of_date or treatments.is_controller)
    group by patients.person_id, patients.rescue_days, patients.rescue_fills
    having
        count(distinct case when not treatments.is_controller then treatments.given_date end) >= patients.rescue_fills
        and not coalesce(bool_or(treatments.is_controller), false)
)

select
    person_id, 'no_follow_up' as reason, count(*) as event_count, max(end_date) as last_event_date,
    concat(
        case when max_by(is_admission, end_date) then 'An admission' else 'An emergency visit' end,
        ' for the lungs, with no visit in the ', {{ days_between('max(end_date)', 'as_of_date') }},
        case when max(end_date) + 1 = as_of_date then ' day' else ' days' end, ' since.'
    ) as detail
from exacerbations
where next_visit_date is null
group by person_id, as_of_date

union all

select
    patients.person_id, 'repeated_emergency_visits' as reason, count(*) as event_count,
    max(events.start_date) as last_event_date,
    concat(count(*), ' emergency visits for the lungs in ', patients.emergency_days, ' days.') as detail
from patients
inner join {{ ref('int_acute_events') }} as events on patients.person_id = events.person_id
where
    events.is_exacerbation and events.is_emergency
    and events.start_date between patients.as_of_date - patients.emergency_days + 1 and patients.as_of_date
group by patients.person_id, patients.emergency_days, patients.emergency_visits
having count(*) >= patients.emergency_visits

union all

select
    person_id, 'rescue_without_controller' as reason, rescue_count as event_count, last_date as last_event_date,
    concat(
        rescue_count, ' rescue inhaler fills in ', rescue_days, ' days, and no controller.',
        case when unknown_count > 0 then ' Another fill, of a drug that is not recognised, may be one.' else '' end
    ) as detail
from inhalers
