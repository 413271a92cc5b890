-- Part D events. The gross drug cost is the allowed amount, and the plan paid what the patient did not.
{{ config(enabled=format_is_on('synpuf'), materialized='working_table') }}

with drug_events as (
    {{ read_input('synpuf_drug', 'synpuf') }}
)

select
    source_file,
    source_row_number,
    desynpuf_id as person_id,
    pde_id as claim_id,
    srvc_dt as dispensing_date,
    prod_srvc_id as ndc_code,
    qty_dspnsd_num as quantity,
    days_suply_num as days_supply,
    tot_rx_cst_amt as allowed_amount,
    'medicare' as payer,
    {{ part_d_paid_amount() }} as paid_amount
from drug_events
