-- Part D events (CCLF7) are final action: the latest of a prescription's fill stands, unless it is a deletion
-- (Information Packet 3.3 and 5.1.2). The only amount is what the patient paid, which is no cost.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with given as (
    {{ with_current_mbi(cclf_rows('7')) }}
),

delivered as (
    {{ with_redeliveries('given', '7', 'claim_key') }}
),

drug_events as (
    select
        *,
        coalesce(try_cast(clm_type_cd as integer) = 3 or try_cast(clm_adjsmt_type_cd as integer) = 1, false)
            as is_deletion,
        {{ joined_key([
            'person_id', parsed_date('clm_line_from_dt'), 'try_cast(prvdr_srvc_id_qlfyr_cd as integer)',
            without_leading_zeros('clm_srvc_prvdr_gnrc_id_num'), 'clm_dspnsng_stus_cd', 'try_cast(clm_line_rx_fill_num as integer)',
            'coalesce(nullif(' ~ without_leading_zeros('clm_line_rx_srvc_rfrnc_num') ~ ", ''), 'claim ' || claim_key)",
        ]) }} as natural_key
    from delivered
),

-- On one day an original comes first, then its deletion, and then what is sent in its place.
ranked as (
    select
        *,
        first_value(claim_key) over (
            partition by natural_key
            order by
                is_outdated asc,
                {{ parsed_date('clm_efctv_dt') }} desc nulls last,
                case
                    when is_deletion then 1
                    when try_cast(clm_type_cd as integer) in (2, 4) or try_cast(clm_adjsmt_type_cd as integer) = 2
                        then 2
                    else 0
                end desc,
                length(claim_key) desc, claim_key desc
        ) as final_claim_key
    from drug_events
)

select
    source_file,
    source_row_number,
    {{ adjustment_type_fault() }} as format_fault,
    person_id,
    cur_clm_uniq_id as claim_id,
    case when is_outdated or claim_key != final_claim_key then 'replaced' when is_deletion then 'void' else 'paid' end
        as claim_status,
    clm_line_from_dt as dispensing_date,
    -- A dated void would go on to cancel another fill of that day.
    case when not is_deletion then clm_efctv_dt end as paid_date,
    clm_line_ndc_cd as ndc_code,
    clm_line_srvc_unit_qty as quantity,
    clm_line_days_suply_qty as days_supply,
    case when coalesce(try_cast(prvdr_prsbng_id_qlfyr_cd as integer), 1) = 1 then clm_prsbng_prvdr_gnrc_id_num end
        as prescribing_provider_npi,
    case when coalesce(try_cast(prvdr_srvc_id_qlfyr_cd as integer), 1) = 1 then clm_srvc_prvdr_gnrc_id_num end
        as dispensing_provider_npi,
    coalesce(clm_line_bene_pmt_amt, '0') as copayment_amount,
    'medicare' as payer
from ranked
