-- Inpatient, outpatient, SNF, home health and hospice lines. Medicare pays by the claim, so its amounts are shared
-- out by the lines' own payments (not the total line's, revenue code 0001), or else put on the first line.
{{ config(enabled=format_is_on('rif')) }}

-- A claim's lines may lie in several files, and may be repeated. Copies of a line get the same share, however their
-- dates and numbers are written, so that cleaning counts them once.
{% set claim = 'bene_id, clm_id, final_action, clm_freq_cd, clm_pmt_amt' %}
{% set line = 'try_cast(clm_line_num as integer), try_cast(rev_cntr as integer), line_date, line_units, line_payment,
    hcpcs_cd, hcpcs_1st_mdfr_cd, hcpcs_2nd_mdfr_cd, rndrng_physn_npi' %}

with given as (
    select
        *,
        {{ parsed_date('rev_cntr_dt') }} as line_date,
        {{ parsed_number('rev_cntr_unit_cnt', 'double') }} as line_units,
        coalesce({{ parsed_number('rev_cntr_pmt_amt_amt', 'decimal(18, 2)') }}, 0) as line_payment
    from {{ ref('stg_rif__institutional_rows') }}
),

weighted as (
    select
        *,
        {{ pass_through_amount() }} as pass_through_amount,
        dense_rank() over (partition by {{ claim }} order by {{ line }}) as line_rank,
        row_number() over (partition by {{ claim }}, {{ line }} order by source_file, source_row_number) as copy_number,
        case when try_cast(rev_cntr as integer) = 1 then 0 else greatest(line_payment, 0) end as weight,
        case
            when try_cast(rev_cntr as integer) = 1 then 0
            else {{ line_patient_share(
                'rev_cntr_cash_ddctbl_amt', 'rev_cntr_blood_ddctbl_amt', 'rev_cntr_coinsrnc_wge_adjstd_c',
                'rev_cntr_rdcd_coinsrnc_amt'
            ) }}
        end as patient_share
    from given
),

summed as (
    select
        *,
        sum(case when copy_number = 1 then weight end) over (partition by {{ claim }}) as claim_weight,
        sum(case when copy_number = 1 then patient_share end) over (partition by {{ claim }}) as claim_patient_share,
        sum(case when copy_number = 1 then weight end) over (partition by {{ claim }} order by line_rank)
            as weight_through
    from weighted
),

claim_lines as (
    select
        *,
        {{ sum_of_texts(['clm_pmt_amt', 'pass_through_amount']) }} as claim_paid_amount,
        {{ sum_of_texts([
            'clm_pmt_amt', 'pass_through_amount', 'nch_prmry_pyr_clm_pd_amt', 'nch_bene_ip_ddctbl_amt',
            'nch_bene_pta_coinsrnc_lblty_am', 'nch_bene_blood_ddctbl_lblty_am', 'nch_bene_ptb_ddctbl_amt',
            'nch_bene_ptb_coinsrnc_amt',
        ]) }} as claim_allowed_amount,
        coalesce(cast(weight_through as double) / nullif(claim_weight, 0), 1) as share_through,
        coalesce(cast(weight_through - weight as double) / nullif(claim_weight, 0), least(line_rank - 1, 1))
            as share_before
    from summed
)

select
    source_file,
    source_row_number,
    header_file,
    missing_half,
    format_fault,
    bene_id as person_id,
    clm_id as claim_id,
    clm_line_num as claim_line_number,
    {{ medicare_facility_setting('nch_clm_type_cd', 'prvdr_num') }} as care_setting,
    case when final_action = 'N' then 'replaced' when clm_mdcr_non_pmt_rsn_cd is not null then 'denied' else 'paid' end
        as claim_status,
    -- A final claim has already taken the place of whatever it adjusted.
    case when final_action = 'F' and clm_freq_cd != '8' then '1' end as claim_frequency_code,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    rev_cntr_dt as claim_line_start_date,
    rev_cntr_dt as claim_line_end_date,
    clm_admsn_dt as admission_date,
    nch_bene_dschrg_dt as discharge_date,
    nch_qlfyd_stay_thru_dt as qualifying_stay_end_date,
    ptnt_dschrg_stus_cd as discharge_disposition_code,
    clm_fac_type_cd || clm_srvc_clsfctn_type_cd || clm_freq_cd as bill_type_code,
    clm_drg_cd as drg_code,
    rev_cntr as revenue_center_code,
    rev_cntr_unit_cnt as service_unit_quantity,
    hcpcs_cd as hcpcs_code,
    hcpcs_1st_mdfr_cd as hcpcs_modifier_1,
    hcpcs_2nd_mdfr_cd as hcpcs_modifier_2,
    hcpcs_3rd_mdfr_cd as hcpcs_modifier_3,
    hcpcs_4th_mdfr_cd as hcpcs_modifier_4,
    coalesce(org_npi_num, prvdr_num) as billing_provider_id,
    at_physn_npi as attending_provider_id,
    rndrng_physn_npi as rendering_npi,
    {% for column, amount in {
        'paid_amount': 'claim_paid_amount', 'standardized_amount': 'finl_std_amt',
        'third_party_amount': 'nch_prmry_pyr_clm_pd_amt',
    }.items() %}
        {{ part_of_amount(amount, 'share_before', 'share_through') }} as {{ column }},
    {% endfor %}
    {{ facility_allowed_amount() }} as allowed_amount,
    nch_prmry_pyr_cd as primary_payer_code,
    icd_prcdr_vrsn_cd1 as procedure_code_type,
    {{ renamed_series('icd_prcdr_cd', 'procedure_code_', 25) }},
    {{ rif_diagnoses() }}
from claim_lines
