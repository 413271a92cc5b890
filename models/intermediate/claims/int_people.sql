-- One row per enrolled person. Where rows disagree, the latest span's birth date and sex and the earliest
-- death date stand.
with ordered_spans as (
    select
        *,
        row_number() over (
            partition by person_id order by start_date, end_date, {{ nulls_last(['birth_date', 'sex']) }}
        ) as span_number
    from {{ ref('int_enrolment_spans') }}
)

select
    person_id,
    max_by(birth_date, span_number) filter (where birth_date is not null) as birth_date,
    max_by(sex, span_number) filter (where sex is not null) as sex,
    min(death_date) as death_date,
    bool_or(is_originally_disabled) as is_originally_disabled,
    coalesce(min(birth_date) != max(birth_date), false) as has_conflicting_birth_dates
from ordered_spans
group by person_id
