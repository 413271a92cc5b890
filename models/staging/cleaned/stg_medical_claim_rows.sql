-- Every medical claim row, typed and cleaned, with the reason if it cannot be used.
-- Header and line dates stand in for each other, and a missing end takes the start.
{% set input_columns = stored_types(format_relation('medical_claim')) %}

with cleaned as (
    {{ cleaned_input('medical_claim') }}
),

started as (
    select
        *,
        coalesce(claim_start_date, claim_line_start_date) as header_start_date,
        coalesce(claim_line_start_date, claim_start_date) as line_start_date
    from cleaned
),

ended as (
    select
        *,
        coalesce(claim_end_date, claim_line_end_date, line_start_date) as header_end_date,
        coalesce(claim_line_end_date, claim_end_date, line_start_date) as line_end_date,
        {{ joined_codes('procedure_code', 25, input_columns) }} as procedure_codes
    from started
)

select
    {{ stored_row_key() }}
    source_file,
    source_row_number,
    person_id,
    data_source,
    claim_id,
    claim_line_number,
    nullif(claim_type, 'undetermined') as claim_type,
    coalesce(claim_status, 'paid') as claim_status,
    coalesce(claim_frequency_code, substring(bill_type_code, 3, 1)) as claim_frequency_code,
    replaced_claim_id,
    care_setting,
    payer,
    plan,
    managed_care_flag as is_managed_care,
    paid_date,
    header_start_date as claim_start_date,
    header_end_date as claim_end_date,
    line_start_date,
    line_end_date,
    claim_line_start_date is not null and claim_line_end_date is not null as has_own_dates,
    admission_date,
    discharge_date,
    qualifying_stay_end_date,
    discharge_disposition_code,
    place_of_service_code,
    bill_type_code,
    case
        when drg_code is not null and {{ has_prefix('drg_code_type', "'apr'") }} then 'apr_drg'
        when coalesce(drg_code, ms_drg_code) is not null then 'ms_drg'
        when apr_drg_code is not null then 'apr_drg'
    end as drg_system,
    coalesce(drg_code, ms_drg_code, apr_drg_code) as drg_code,
    drg_severity,
    drg_payment_flag as is_drg_paid,
    revenue_center_code,
    hcpcs_code,
    {{ joined_codes('hcpcs_modifier', 5, input_columns) }} as hcpcs_modifiers,
    service_unit_quantity,
    {{ icd_version('diagnosis_code_type', 'header_end_date', 'cm') }} as diagnosis_system,
    diagnosis_code_1 as principal_diagnosis_code,
    {{ joined_codes('diagnosis_code', 28, input_columns) }} as diagnosis_codes,
    line_diagnosis_code,
    case when procedure_codes is not null then {{ icd_version('procedure_code_type', 'header_end_date', 'pcs') }} end
        as procedure_system,
    procedure_codes,
    coalesce(billing_tin, rendering_tin) as tin,
    rendering_npi,
    rendering_specialty_code,
    coalesce(billing_provider_id, billing_npi, facility_npi) as billing_provider_id,
    billing_provider_type,
    coalesce(attending_provider_id, rendering_npi) as attending_provider_id,
    standardized_amount,
    allowed_amount,
    paid_amount,
    third_party_amount,
    drg_base_amount,
    drg_outlier_amount,
    case
        when parse_error is not null then parse_error
        when person_id is null then 'person_id is missing'
        when claim_id is null then 'claim_id is missing'
        when header_start_date is null then 'no start date on the header or the line'
        when header_end_date < header_start_date then 'the claim ends before it starts'
        when line_end_date < line_start_date then 'the line ends before it starts'
        when discharge_date < coalesce(admission_date, header_start_date) then 'the stay ends before it starts'
    end as rejection_reason
from ended
