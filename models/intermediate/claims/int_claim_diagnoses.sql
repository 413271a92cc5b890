-- Each distinct diagnosis of a claim, from its header or any of its lines.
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
    claim_key,
    diagnosis_system as code_system,
    code,
    bool_or(is_on_header) as is_on_header
from diagnoses
where code is not null
group by claim_key, diagnosis_system, code
