-- Each patient's medical claims, once per condition, under the glossary's claim types.
{{ config(enabled=measure_is_on('ohio')) }}

with claims as (
    select
        people.condition,
        claims.*
    from {{ ref('int_ohio_diagnosed_people') }} as people
    inner join {{ ref('int_medical_claims') }} as claims on people.person_id = claims.person_id
    where people.is_patient
)

select
    condition,
    person_id,
    claim_key,
    is_managed_care,
    claim_start_date,
    {{ ohio_claim_type('condition') }} as claim_type,
    not {{ is_measure_payer('ohio', 'payer_type') }} as is_other_payer,
    {{ has_role('condition', 'diagnosis_system', 'principal_diagnosis_code', 'included_diagnoses') }}
        as has_included_diagnoses
from claims
