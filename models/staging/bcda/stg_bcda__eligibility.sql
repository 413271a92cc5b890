-- A standard eligibility file takes the place of Coverage, for everyone.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with spans as (
    {{ stack_relations({
        'file': ref('stg_bcda__given_eligibility'),
        'coverage': ref('stg_bcda__enrolment'),
    }, 'enrolment_basis') }}
)

select * from spans
where enrolment_basis = 'file' or not exists (select 1 from {{ ref('stg_bcda__given_eligibility') }})
