-- 4.1: clinician lines with a trigger or confirming code, and an asthma or COPD diagnosis on the line or
-- anywhere on the claim's header. Every trigger code is also a confirming code.
{{ config(enabled=measure_is_on('mips')) }}

with coded_lines as (
    select
        *,
        {{ in_list('hcpcs_code', 'hcpcs', 'mips_trigger_service') }} as is_trigger_code,
        {{ in_list('hcpcs_code', 'hcpcs', 'mips_confirming_service') }} as is_confirming_code
    from {{ ref('int_medical_claim_lines') }}
    where
        care_setting = 'professional' and tin is not null and {{ is_measure_payer('mips', 'payer_type') }}
        and standardized_amount > 0 -- An unpaid line shows no care.
),

diagnosed_claims as (
    select distinct claim_key
    from {{ header_list_matches("'mips_trigger_diagnosis'") }} as matches
    where is_on_header
)

select
    coded_lines.line_key,
    coded_lines.claim_key,
    coded_lines.person_id,
    coded_lines.tin,
    coded_lines.rendering_npi as npi,
    coded_lines.specialty_code,
    coded_lines.line_start_date as service_date,
    coded_lines.is_trigger_code
from coded_lines
left join diagnosed_claims on coded_lines.claim_key = diagnosed_claims.claim_key
left join {{ ref('int_code_matches') }} as line_diagnoses
    on
        coded_lines.diagnosis_system = line_diagnoses.code_system
        and coded_lines.line_diagnosis_code = line_diagnoses.code
        and line_diagnoses.list_name = 'mips_trigger_diagnosis'
left join {{ ref('int_mips_other_payer_people') }} as left_out on coded_lines.person_id = left_out.person_id
where
    (coded_lines.is_trigger_code or coded_lines.is_confirming_code)
    and (diagnosed_claims.claim_key is not null or line_diagnoses.code is not null)
    and left_out.person_id is null
