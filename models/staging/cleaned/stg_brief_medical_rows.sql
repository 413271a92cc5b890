-- Everyone else's professional rows, with only what versions, prices, the accounts and the verdict need.
select
    {{ stored_row_key() }}
    source_file, source_row_number, rejection_reason, person_id, data_source, claim_id, claim_line_number,
    claim_status, claim_frequency_code, replaced_claim_id, provider_key, payer, paid_date, care_setting,
    claim_start_date, claim_end_date, line_start_date, line_end_date,
    hcpcs_code, hcpcs_modifiers, revenue_center_code, service_unit_quantity, diagnosis_system,
    coalesce(principal_diagnosis_code, line_diagnosis_code) as principal_diagnosis_code,
    standardized_amount, allowed_amount, paid_amount,
    tin is not null as has_tin
from {{ ref('stg_medical_claim_values') }}
where not is_needed_in_full
