-- The latest version of each Patient.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with patients as (
    {{ bcda_rows('bcda_patient') }}
),

ranked as (
    select
        *,
        row_number() over (partition by resource_id order by {{ bcda_latest_first() }}) as recency
    from patients
)

select source_file, source_row_number, resource_id as patient_id, birth_date, death_date, sex, replaced_by, replaces
from ranked
where recency = 1
