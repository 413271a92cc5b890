-- Medicare pays a facility by the claim, so its amounts are shared out by the lines' own payments (not the total
-- line's, revenue code 0001), or else put on the first line. A stay's CLM_MDCR_DDCTBL_AMT adds up the patient's other
-- shares, and counts only without them. Elsewhere it is the Part B deductible.
{{ config(enabled=format_is_on('bcda')) }}

{% set line_order = 'is_total_line, try_cast(clm_line_num as integer), revenue_code, hcpcs_code, line_payment' %}

with weighted as (
    select
        *,
        clm_instnl_per_diem_amt as clm_pass_thru_per_diem_amt,
        split_part(clm_instnl_cvrd_day_cnt, '.', 1) as clm_utlztn_day_cnt,
        coalesce(
            case eob_type
                when 'HHA' then '10' when 'SNF' then '20' when 'OUTPATIENT' then '40' when 'HOSPICE' then '50'
            end,
            clm_type_cd, '60'
        ) as nch_type,
        coalesce(try_cast(revenue_code as integer) = 1, false) as is_total_line,
        greatest(coalesce(try_cast(clm_line_cvrd_pd_amt as decimal(18, 2)), 0), 0) as line_payment,
        case
            when try_cast(revenue_code as integer) = 1 then 0
            else {{ line_patient_share(
                'clm_line_mdcr_ddctbl_amt', 'clm_line_blood_ddctbl_amt', 'clm_line_instnl_adjstd_amt',
                'clm_line_instnl_rdcd_amt'
            ) }}
        end as patient_share
    from {{ ref('stg_bcda__claim_lines') }}
    where claim_type = 'institutional'
),

summed as (
    select
        *,
        {{ pass_through_amount() }} as pass_through_amount,
        case
            when
                nch_type in ('10', '40', '50')
                or coalesce(clm_mdcr_ip_bene_ddctbl_amt, clm_mdcr_coinsrnc_amt, clm_blood_lblty_amt) is null
                then clm_mdcr_ddctbl_amt
            else clm_mdcr_ip_bene_ddctbl_amt
        end as deductible_amount,
        if(is_total_line, 0, line_payment) as weight,
        sum(if(is_total_line, 0, line_payment)) over (partition by source_file, source_row_number) as claim_weight,
        sum(patient_share) over (partition by source_file, source_row_number) as claim_patient_share,
        sum(if(is_total_line, 0, line_payment)) over (
            partition by source_file, source_row_number order by {{ line_order }}
            rows between unbounded preceding and current row
        ) as weight_through,
        row_number() over (partition by source_file, source_row_number order by {{ line_order }}) as line_rank
    from weighted
)

select
    *,
    {{ sum_of_texts(['clm_pmt_amt', 'pass_through_amount']) }} as claim_paid_amount,
    {{ sum_of_texts([
        'clm_pmt_amt', 'pass_through_amount', 'clm_mdcr_instnl_prmry_pyr_amt', 'deductible_amount',
        'clm_mdcr_coinsrnc_amt', 'clm_blood_lblty_amt',
    ]) }} as claim_allowed_amount,
    coalesce(cast(weight_through as double) / nullif(claim_weight, 0), 1) as share_through,
    coalesce(cast(weight_through - weight as double) / nullif(claim_weight, 0), least(line_rank - 1, 1)) as share_before
from summed
