-- Professional and DME lines. A cancellation and what it cancels are both `replaced`, and add up to nothing.
{{ config(enabled=format_is_on('cclf')) }}

with claim_lines as (
    select
        part_b_rows.*,
        cancelled.is_cancellation
    from {{ ref('stg_cclf__part_b_rows') }} as part_b_rows
    left join {{ ref('stg_cclf__cancelled_claims') }} as cancelled
        on part_b_rows.care_setting = cancelled.claim_kind and part_b_rows.claim_key = cancelled.claim_key
)

select
    source_file,
    source_row_number,
    {{ adjustment_type_fault() }} as format_fault,
    person_id,
    cur_clm_uniq_id as claim_id,
    clm_line_num as claim_line_number,
    care_setting,
    case
        when is_cancellation is not null or is_outdated then 'replaced'
        when {{ is_denied_carrier_line('clm_carr_pmt_dnl_cd', 'clm_prcsg_ind_cd', 'clm_line_alowd_chrg_amt') }}
            then 'denied'
        else 'paid'
    end as claim_status,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    clm_line_from_dt as claim_line_start_date,
    clm_line_thru_dt as claim_line_end_date,
    clm_efctv_dt as paid_date,
    clm_pos_cd as place_of_service_code,
    clm_line_hcpcs_cd as hcpcs_code,
    {{ cclf_modifiers() }},
    clm_line_srvc_unit_qty as service_unit_quantity,
    coalesce(nullif(clm_rndrg_prvdr_npi_num, '0000000000'), rndrg_prvdr_npi_num) as rendering_npi,
    clm_prvdr_spclty_cd as rendering_specialty_code,
    clm_rndrg_prvdr_tax_num as billing_tin,
    coalesce(payto_prvdr_npi_num, clm_blg_prvdr_npi_num) as billing_npi,
    {{ debit_or_credit('clm_line_cvrd_pd_amt', 'is_cancellation') }} as paid_amount,
    {{ debit_or_credit('clm_line_alowd_chrg_amt', 'is_cancellation') }} as allowed_amount,
    coalesce(clm_line_prmry_pyr_cd, clm_prmry_pyr_cd) as primary_payer_code,
    dgns_prcdr_icd_ind as diagnosis_code_type,
    {% for position in range(1, 13) %}
        clm_dgns_{{ position }}_cd as diagnosis_code_{{ position }},
    {% endfor %}
    clm_line_dgns_cd as line_diagnosis_code
from claim_lines
