-- Each distinct diagnosis of a claim, from its header or any of its lines. A number is cheaper to group and join than
-- a code.
with header_diagnoses as (
    select
        claim_key,
        diagnosis_system,
        {{ explode_text('diagnosis_codes') }} as code
    from {{ ref('int_cohort_medical_rows') }}
),

diagnoses as (
    select claim_key, diagnosis_system, code, true as is_on_header from header_diagnoses
    union all
    select claim_key, diagnosis_system, line_diagnosis_code as code, false as is_on_header
    from {{ ref('int_cohort_medical_rows') }}
    where line_diagnosis_code is distinct from principal_diagnosis_code
)

select
    diagnoses.claim_key,
    input_codes.code_key,
    bool_or(diagnoses.is_on_header) as is_on_header
from diagnoses
inner join {{ ref('int_input_codes') }} as input_codes
    on diagnoses.diagnosis_system = input_codes.code_system and diagnoses.code = input_codes.code
group by diagnoses.claim_key, input_codes.code_key
