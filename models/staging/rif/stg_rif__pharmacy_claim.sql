-- Part D events. The gross drug cost is the allowed amount. Adjustment code D deletes an event.
-- The brand, generic name and dosage form together resolve an NDC that the drug table lacks.
{{ config(enabled=format_is_on('rif'), materialized='working_table') }}

with drug_events as (
    {{ read_input('rif_drug', 'rif') }}
)

select
    source_file,
    source_row_number,
    bene_id as person_id,
    pde_id as claim_id,
    case when adjstmt_dltn_cd = 'D' then 'void' when final_action = 'N' then 'replaced' else 'paid' end as claim_status,
    srvc_dt as dispensing_date,
    pd_dt as paid_date,
    prod_srvc_id as ndc_code,
    nullif(concat_ws(' ', bn, gnn, gcdf_desc), '') as drug_name,
    qty_dspnsd_num as quantity,
    days_suply_num as days_supply,
    prscrbr_id as prescribing_provider_npi,
    case when coalesce(try_cast(srvc_prvdr_id_qlfyr_cd as integer), 1) = 1 then srvc_prvdr_id end
        as dispensing_provider_npi,
    tot_rx_cst_amt as allowed_amount,
    {{ part_d_paid_amount() }} as paid_amount,
    'medicare' as payer
from drug_events
