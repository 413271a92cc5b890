-- 4.1: clinician lines with a trigger or confirming code, and an asthma or COPD diagnosis on the line or
-- anywhere on the claim's header. Every trigger code is also a confirming code.
{{ config(enabled=measure_is_on('mips')) }}

with coded_lines as (
    select
        *,
        {{ in_list('hcpcs_code', 'hcpcs', 'mips_trigger_service') }} as is_trigger_code
    from {{ ref('int_medical_claim_lines') }}
    where
        care_setting = 'professional' and tin is not null and {{ is_measure_payer('mips', 'payer_type') }}
        and standardized_amount > 0 -- An unpaid line shows no care.
        and hcpcs_code in (
            select services.code
            from {{ codes_on_lists("'mips_trigger_service', 'mips_confirming_service'") }} as services
            where services.code_system = 'hcpcs'
        )
)

select
    line_key,
    claim_key,
    person_id,
    tin,
    rendering_npi as npi,
    specialty_code,
    line_start_date as service_date,
    is_trigger_code
from coded_lines
where
    (
        {{ on_list('diagnosis_system', 'line_diagnosis_code', 'mips_trigger_diagnosis') }}
        or claim_key in (
            select matches.claim_key from {{ header_list_matches("'mips_trigger_diagnosis'") }} as matches
            where matches.is_on_header
        )
    )
    and not exists (
        select 1 from {{ ref('int_mips_other_payer_people') }} as left_out
        where left_out.person_id = coded_lines.person_id
    )
