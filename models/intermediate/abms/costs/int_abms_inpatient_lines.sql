-- Section 2: the lines that clinicians billed for a patient in hospital, each with its stay. Where the input has no
-- stay, such lines on consecutive days stand for one.
{{ config(enabled=measure_is_on('abms')) }}

with clinician_lines as (
    select
        claim_lines.line_key,
        claim_lines.person_id,
        claim_lines.line_start_date,
        claim_lines.place_of_service_code is null as lacks_place,
        {{ in_list('claim_lines.place_of_service_code', 'place_of_service', 'abms_inpatient_care') }}
            as is_inpatient_place,
        {{ in_list('claim_lines.hcpcs_code', 'hcpcs', 'abms_inpatient_care') }} as is_hospital_visit
    from {{ ref('int_abms_episodes') }} as episodes
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on episodes.person_id = claim_lines.person_id
    where
        claim_lines.care_setting = 'professional'
        and claim_lines.line_start_date between {{ period_start() }} and {{ period_end() }}
),

-- On the days of admission and discharge, the patient may also have been seen somewhere else.
lines_in_stays as (
    select
        clinician_lines.line_key,
        coalesce(max(case when stays.is_related then stays.admission_date end), max(stays.admission_date))
            as admission_date,
        bool_or(stays.is_related) as is_in_related_stay
    from clinician_lines
    inner join {{ ref('int_abms_stays') }} as stays
        on
            clinician_lines.person_id = stays.person_id
            and clinician_lines.line_start_date between stays.admission_date and stays.discharge_date
    where
        stays.care_setting != 'snf'
        and (
            clinician_lines.line_start_date not in (stays.admission_date, stays.discharge_date)
            or clinician_lines.is_inpatient_place or clinician_lines.is_hospital_visit or clinician_lines.lacks_place
        )
    group by clinician_lines.line_key
),

-- Hospital visit codes also serve for observation, which is outpatient care.
lines_without_stays as (
    select
        clinician_lines.line_key,
        clinician_lines.person_id,
        clinician_lines.line_start_date as start_date,
        clinician_lines.line_start_date as end_date
    from clinician_lines
    left join lines_in_stays on clinician_lines.line_key = lines_in_stays.line_key
    where
        lines_in_stays.line_key is null
        and (clinician_lines.is_inpatient_place or (clinician_lines.is_hospital_visit and clinician_lines.lacks_place))
),

runs as (
    {{ merge_spans('lines_without_stays', ['person_id']) }}
)

select line_key, admission_date, is_in_related_stay from lines_in_stays
union all
select lines_without_stays.line_key, runs.start_date as admission_date, false as is_in_related_stay
from lines_without_stays
inner join runs
    on
        lines_without_stays.person_id = runs.person_id
        and lines_without_stays.start_date between runs.start_date and runs.end_date
