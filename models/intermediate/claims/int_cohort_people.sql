-- People with a diagnosis that some measure starts from. The rest of the claims layer holds only them.
with diagnoses as (
    select person_id, diagnosis_system, {{ explode_text('diagnosis_codes') }} as code
    from {{ ref('stg_medical_claim_lines') }}
    where is_full
    union all
    select person_id, diagnosis_system, line_diagnosis_code as code
    from {{ ref('stg_medical_claim_lines') }}
    where is_full and line_diagnosis_code is distinct from principal_diagnosis_code
),

cohort_codes as (
    select list_name, code_system, code from {{ ref('int_code_matches') }}
    where list_name in ({{ text_list(cohort_lists(var('measures'))) }})
)

select
    diagnoses.person_id,
    bool_or(cohort_codes.list_name in ({{ text_list(cohort_lists(['mips'])) }})) as has_mips_diagnosis,
    bool_or(cohort_codes.list_name not in ({{ text_list(cohort_lists(['mips'])) }})) as has_other_diagnosis
from diagnoses
inner join cohort_codes on diagnoses.diagnosis_system = cohort_codes.code_system and diagnoses.code = cohort_codes.code
group by diagnoses.person_id
