-- Part D events. The gross drug cost is the allowed amount. A compound is known by its first ingredient.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with drug_events as (
    select
        {{ columns_except('claim_lines', ['tot_rx_cst_amt']) }},
        coalesce(claim_lines.line_rx_cst_amt, claim_lines.tot_rx_cst_amt) as tot_rx_cst_amt,
        coalesce(claim_lines.clm_line_bene_pmt_amt, claim_lines.clm_bene_pmt_amt) as ptnt_pay_amt
    from {{ ref('stg_bcda__claim_lines') }} as claim_lines
    where claim_lines.claim_type = 'pharmacy'
)

select
    source_file,
    source_row_number,
    person_id,
    claim_id,
    clm_line_num as claim_line_number,
    coalesce(version_status, 'paid') as claim_status,
    coalesce(clm_line_from_dt, clm_from_dt) as dispensing_date,
    -- A dated void would go on to cancel another fill of its day.
    case when coalesce(version_status, 'paid') != 'void' then clm_pd_dt end as paid_date,
    ndc_code,
    coalesce(quantity, ingredient_quantity) as quantity,
    days_supply,
    prescribing_npi as prescribing_provider_npi,
    billing_npi as dispensing_provider_npi,
    tot_rx_cst_amt as allowed_amount,
    {{ part_d_paid_amount() }} as paid_amount,
    ptnt_pay_amt as copayment_amount,
    'medicare' as payer
from drug_events
