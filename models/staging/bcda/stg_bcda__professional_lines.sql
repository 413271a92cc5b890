-- Carrier and DME lines, and those of no known kind, such as prior authorizations.
{{ config(enabled=format_is_on('bcda')) }}

select
    source_file,
    source_row_number,
    person_id,
    claim_id,
    claim_type,
    clm_line_num as claim_line_number,
    case when eob_type = 'DME' or clm_type_cd in ('81', '82') then 'dme' else 'professional' end as care_setting,
    case
        when version_status is not null then version_status
        when {{ is_denied_carrier_line('clm_carr_pmt_dnl_cd', 'clm_prcsg_ind_cd', 'clm_line_alowd_chrg_amt') }}
            then 'denied'
        else 'paid'
    end as claim_status,
    case
        when claim_type = 'undetermined' and version_status is null then 'EOB-TYPE and CLM-TYPE-CD are unknown'
    end as format_fault,
    coalesce(clm_from_dt, case when version_status is not null then created end) as claim_start_date,
    clm_thru_dt as claim_end_date,
    clm_line_from_dt as claim_line_start_date,
    clm_line_thru_dt as claim_line_end_date,
    place_of_service as place_of_service_code,
    hcpcs_code,
    {{ numbered('hcpcs_modifier_', 5) | join(', ') }},
    quantity as service_unit_quantity,
    rendering_npi,
    coalesce(clm_prvdr_spclty_cd, clinician_specialty) as rendering_specialty_code,
    billing_npi,
    coalesce(clm_prvdr_tax_num, billing_tin) as billing_tin,
    clm_line_cvrd_pd_amt as paid_amount,
    clm_line_alowd_chrg_amt as allowed_amount,
    clm_bene_prmry_pyr_pd_amt as third_party_amount,
    primary_payer_code,
    line_diagnosis_code,
    diagnosis_system as diagnosis_code_type,
    {{ numbered('diagnosis_code_', 28) | join(', ') }}
from {{ ref('stg_bcda__claim_lines') }}
where claim_type not in ('institutional', 'pharmacy')
