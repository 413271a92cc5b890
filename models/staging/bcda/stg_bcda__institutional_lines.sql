-- Inpatient, outpatient, SNF, home health and hospice lines. A reason for not paying denies the claim.
{{ config(enabled=format_is_on('bcda')) }}

select
    source_file,
    source_row_number,
    person_id,
    claim_id,
    claim_type,
    clm_line_num as claim_line_number,
    {{ medicare_facility_setting('nch_type', 'billing_ccn') }} as care_setting,
    coalesce(version_status, case when clm_mdcr_npmt_rsn_cd is not null then 'denied' else 'paid' end) as claim_status,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    clm_line_from_dt as claim_line_start_date,
    clm_line_thru_dt as claim_line_end_date,
    admission_date,
    discharge_date,
    clm_qlfy_stay_thru_dt as qualifying_stay_end_date,
    discharge_status as discharge_disposition_code,
    coalesce(type_of_bill, clm_bill_fac_type_cd || clm_bill_clsfctn_cd || coalesce(clm_bill_freq_cd, ''))
        as bill_type_code,
    drg as drg_code,
    revenue_code as revenue_center_code,
    quantity as service_unit_quantity,
    hcpcs_code,
    {{ numbered('hcpcs_modifier_', 5) | join(', ') }},
    coalesce(billing_npi, billing_ccn) as billing_provider_id,
    attending_npi as attending_provider_id,
    rendering_npi,
    {% for column, amount in {
        'paid_amount': 'claim_paid_amount',
        'standardized_amount': 'clm_finl_stdzd_pymt_amt', 'third_party_amount': 'clm_mdcr_instnl_prmry_pyr_amt',
    }.items() %}
        {{ part_of_amount(amount, 'share_before', 'share_through') }} as {{ column }},
    {% endfor %}
    {{ facility_allowed_amount() }} as allowed_amount,
    primary_payer_code,
    procedure_system as procedure_code_type,
    {{ numbered('procedure_code_', 25) | join(', ') }},
    diagnosis_system as diagnosis_code_type,
    {{ numbered('diagnosis_code_', 28) | join(', ') }}
from {{ ref('stg_bcda__institutional_shares') }}
