-- Carrier and DME lines. Claim types 81 and 82 are DME. A header without lines is rejected with its own amounts.
{{ config(enabled=format_is_on('rif')) }}

with claim_lines as (
    select * from {{ ref('stg_rif__professional_rows') }}
)

select
    source_file,
    source_row_number,
    header_file,
    missing_half,
    format_fault,
    bene_id as person_id,
    clm_id as claim_id,
    line_num as claim_line_number,
    case when nch_clm_type_cd in ('81', '82') then 'dme' else 'professional' end as care_setting,
    case
        when final_action = 'N' then 'replaced'
        when {{ is_denied_carrier_line('carr_clm_pmt_dnl_cd', 'line_prcsg_ind_cd', 'line_alowd_chrg_amt') }}
            then 'denied'
        else 'paid'
    end as claim_status,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    line_1st_expns_dt as claim_line_start_date,
    line_last_expns_dt as claim_line_end_date,
    line_place_of_srvc_cd as place_of_service_code,
    hcpcs_cd as hcpcs_code,
    hcpcs_1st_mdfr_cd as hcpcs_modifier_1,
    hcpcs_2nd_mdfr_cd as hcpcs_modifier_2,
    hcpcs_3rd_mdfr_cd as hcpcs_modifier_3,
    hcpcs_4th_mdfr_cd as hcpcs_modifier_4,
    line_srvc_cnt as service_unit_quantity,
    prf_physn_npi as rendering_npi,
    prvdr_spclty as rendering_specialty_code,
    coalesce(org_npi_num, carr_clm_blg_npi_num, prvdr_npi) as billing_npi,
    tax_num as billing_tin,
    case when missing_half = 'lines' then clm_pmt_amt else line_nch_pmt_amt end as paid_amount,
    case when missing_half = 'lines' then nch_carr_clm_alowd_amt else line_alowd_chrg_amt end as allowed_amount,
    line_bene_prmry_pyr_pd_amt as third_party_amount,
    line_bene_prmry_pyr_cd as primary_payer_code,
    line_icd_dgns_cd as line_diagnosis_code,
    {{ rif_diagnoses() }}
from claim_lines
