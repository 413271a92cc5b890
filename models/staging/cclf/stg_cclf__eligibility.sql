-- A standard eligibility file takes the place of the entitlement dates, for everyone.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with spans as (
    {{ stack_relations({
        'file': ref('stg_cclf__given_eligibility'),
        'entitlement': ref('stg_cclf__entitlements'),
    }, 'enrolment_basis') }}
)

select * from spans
where enrolment_basis = 'file' or not exists (select 1 from {{ ref('stg_cclf__given_eligibility') }})
