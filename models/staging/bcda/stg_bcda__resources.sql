-- One row per ExplanationOfBenefit as delivered. Stacked exports repeat a resource, and its latest copy is current.
-- Claims in process (SharedSystem, or partial) and prior authorizations are not adjudicated.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

{% set header = 'source_file, source_row_number, resource_id, last_updated, person_id, claim_id, claim_type, created,
    clm_cntl_num, clm_orig_cntl_num, clm_adjstmt_type_cd, clm_bill_freq_cd, clm_from_dt, system_type, final_action,
    clm_type_cd, status, claim_use, outcome' %}

with resources as (
    select
        {{ header }},
        bool_or(concat_ws(
            ' ', clm_pmt_amt, clm_line_alowd_chrg_amt, clm_line_cvrd_pd_amt, tot_rx_cst_amt, line_rx_cst_amt
        ) like '%-%') as is_negative
    from {{ ref('stg_bcda__items') }}
    group by {{ header }}
)

select
    source_file,
    source_row_number,
    last_updated,
    created,
    person_id,
    is_negative,
    -- Refills may share a control number, and no adjustment changes a fill's date.
    concat_ws('|', person_id, case when claim_type = 'pharmacy' then coalesce(clm_from_dt, '') end) as account,
    coalesce(clm_cntl_num, clm_orig_cntl_num, concat('id ', claim_id)) as control_number,
    clm_orig_cntl_num as original_number,
    coalesce(clm_adjstmt_type_cd, '0') as adjustment_type,
    -- Claim type 3 is a deleted Part D event.
    coalesce(clm_adjstmt_type_cd = '1' or clm_bill_freq_cd = '8' or try_cast(clm_type_cd as integer) = 3, false)
        as is_cancellation,
    coalesce(final_action != 'NotFinalAction', true) and coalesce(status = 'active', true) as is_final,
    coalesce(system_type != 'SharedSystem', true)
    and coalesce(outcome = 'complete', true)
    and coalesce(claim_use = 'claim', true) as is_adjudicated,
    coalesce(resource_id, claim_id) is null
    or row_number() over (partition by coalesce(resource_id, claim_id) order by {{ bcda_latest_first() }}) = 1
        as is_current
from resources
