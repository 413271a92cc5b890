-- Each distinct diagnosis of a claim, with its code spelt out.
{{ config(materialized='view') }}

select
    diagnoses.claim_key,
    input_codes.code_system,
    input_codes.code,
    diagnoses.is_on_header
from {{ ref('int_claim_diagnosis_keys') }} as diagnoses
inner join {{ ref('int_input_codes') }} as input_codes on diagnoses.code_key = input_codes.code_key
