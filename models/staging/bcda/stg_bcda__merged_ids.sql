-- When CMS finds that two Patients are one person, either may name the other. Claims under both belong to the survivor.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with stated as (
    select replaced_by as earlier, patient_id as later from {{ ref('stg_bcda__patients') }}
    union all
    select patient_id as earlier, {{ explode_text('replaces') }} as later from {{ ref('stg_bcda__patients') }}
),

links as (
    select 1 as everyone, earlier, later from stated
    where earlier != later
),

survivors as (
    {{ chain_roots('links', ['everyone']) }}
)

select node as patient_id, root as person_id from survivors
