-- Table D2's footnotes: fills and injections of the short-course classes, and whether their course is short.
-- Treatment is consecutive across gaps of up to 7 days, and lasts from its first day to its last.
{{ config(enabled=measure_is_on('abms')) }}

{% set lists %}
    select list_name from {{ configured('abms_short_courses') }}
{% endset %}

with courses as (
    select * from {{ configured('abms_short_courses') }}
),

treatments as (
    select
        'pharmacy' as source,
        fills.line_key,
        fills.person_id,
        drug_matches.list_name,
        fills.dispensing_date as start_date,
        fills.dispensing_date + greatest(fills.days_supply, 1) - 1 as end_date
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_drug_matches') }} as drug_matches on fills.drug_key = drug_matches.drug_key
    where {{ was_dispensed('fills') }}
    union all
    select
        'medical' as source,
        injections.line_key,
        injections.person_id,
        injections.list_name,
        injections.start_date,
        injections.start_date as end_date
    from {{ line_list_matches(lists) }} as injections
    inner join {{ ref('int_medical_claim_lines') }} as billed on injections.line_key = billed.line_key
    where injections.code_system = 'hcpcs' and {{ has_happened('billed') }}
),

course_treatments as (
    select
        treatments.*,
        courses.course,
        courses.max_days,
        parameters.course_gap_days
    from treatments
    inner join courses on treatments.list_name = courses.list_name
    inner join {{ ref('int_abms_episodes') }} as episodes on treatments.person_id = episodes.person_id
    cross join {{ ref('int_abms_parameters') }} as parameters
),

runs as (
    {{ merge_spans('course_treatments', ['person_id', 'course'], max_gap_days='course_gap_days') }}
)

select
    course_treatments.source,
    course_treatments.line_key,
    min(course_treatments.course) filter (
        where {{ day_count('runs.start_date', 'runs.end_date') }} <= course_treatments.max_days
    ) as short_course
from course_treatments
inner join runs
    on
        course_treatments.person_id = runs.person_id
        and course_treatments.course = runs.course
        and course_treatments.start_date between runs.start_date and runs.end_date
group by course_treatments.source, course_treatments.line_key
