-- Institutional lines with their headers and codes. A cancellation and what it cancels are both `replaced`, and add up
-- to nothing. A stay's lines may be dated outside it, so they take its dates.
{{ config(enabled=format_is_on('cclf')) }}

with claim_lines as (
    select
        {{ columns_except('part_a_lines', ['cur_clm_uniq_id', 'person_id']) }},
        {{ columns_except('claims', [
            'source_file', 'source_row_number', 'claim_key', 'cur_clm_uniq_id', 'person_id',
        ]) }},
        {{ columns_except('codes', ['claim_key']) }},
        coalesce(claims.cur_clm_uniq_id, part_a_lines.cur_clm_uniq_id) as claim_id,
        coalesce(claims.person_id, part_a_lines.person_id) as person_id,
        claims.claim_key is null and part_a_lines.claim_key is not null as lacks_header,
        cancelled.is_cancellation,
        coalesce(claims.clm_type_cd in ('60', '61'), false) as is_stay,
        {{ real_date_text('part_a_lines.clm_line_instnl_rev_ctr_dt') }} as revenue_date,
        case
            when cancelled.claim_key is not null or part_a_lines.is_outdated then 'replaced'
            when claims.clm_mdcr_npmt_rsn_cd is not null then 'denied'
            else 'paid'
        end as claim_status
    from {{ ref('stg_cclf__part_a_lines') }} as part_a_lines
    left join {{ ref('stg_cclf__part_a_claims') }} as claims on part_a_lines.claim_key = claims.claim_key
    left join {{ ref('stg_cclf__part_a_codes') }} as codes on part_a_lines.claim_key = codes.claim_key
    left join {{ ref('stg_cclf__cancelled_claims') }} as cancelled
        on part_a_lines.claim_key = cancelled.claim_key and cancelled.claim_kind = 'institutional'
)

select
    source_file,
    source_row_number,
    case when lacks_header then 'the line has no claim in CCLF1' else {{ adjustment_type_fault() }} end as format_fault,
    person_id,
    claim_id,
    clm_line_num as claim_line_number,
    {{ medicare_facility_setting('clm_type_cd', 'coalesce(prvdr_oscar_num, clm_blg_prvdr_oscar_num)') }}
        as care_setting,
    claim_status,
    clm_from_dt as claim_start_date,
    clm_thru_dt as claim_end_date,
    case when not is_stay then coalesce(revenue_date, clm_line_from_dt) end as claim_line_start_date,
    case when is_stay then null when revenue_date != clm_line_from_dt then revenue_date else clm_line_thru_dt end
        as claim_line_end_date,
    clm_efctv_dt as paid_date,
    bene_ptnt_stus_cd as discharge_disposition_code,
    clm_bill_fac_type_cd || clm_bill_clsfctn_cd || coalesce(clm_bill_freq_cd, '') as bill_type_code,
    right(split_part(dgns_drg_cd, '.', 1), 3) as drg_code,
    clm_line_prod_rev_ctr_cd as revenue_center_code,
    clm_line_srvc_unit_qty as service_unit_quantity,
    clm_line_hcpcs_cd as hcpcs_code,
    {{ cclf_modifiers() }},
    coalesce(fac_prvdr_npi_num, clm_blg_prvdr_npi_num, prvdr_oscar_num) as billing_provider_id,
    coalesce(atndg_prvdr_npi_num, clm_atndg_prvdr_npi_num) as attending_provider_id,
    -- Weights are no dollars where there is nothing to share.
    case
        when is_only_a_weight and (claim_status != 'paid' or coalesce(payment, 0) = 0) then null
        else {{ debit_or_credit('line_payment', 'is_cancellation') }}
    end as paid_amount,
    clm_nch_prmry_pyr_cd as primary_payer_code,
    dgns_prcdr_icd_ind as diagnosis_code_type,
    dgns_prcdr_icd_ind as procedure_code_type,
    {{ (numbered('diagnosis_code_', 28) + numbered('procedure_code_', 25)) | join(', ') }}
from claim_lines
