-- The latest delivery of each institutional claim (CCLF1), with the key that its versions share (Information Packet
-- 5.1.2). Records from before 2022 lack the billing provider's number, so it counts only where all have one.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with given as (
    {{ with_current_mbi(cclf_rows('1')) }}
),

delivered as (
    select
        *,
        row_number() over (partition by claim_key order by {{ latest_delivery_first() }}) as delivery_rank,
        {{ joined_key(['person_id', parsed_date('clm_from_dt'), parsed_date('clm_thru_dt')]) }} as person_and_dates,
        {{ without_leading_zeros('prvdr_oscar_num') }} as provider_number,
        {{ without_leading_zeros('clm_blg_prvdr_oscar_num') }} as billing_number
    from given
)

select
    *,
    {{ parsed_number('clm_pmt_amt', 'decimal(18, 2)') }} as payment,
    concat_ws('|', person_and_dates, case
        when bool_and(billing_number is not null) over (partition by person_and_dates) then billing_number
        else coalesce(provider_number, billing_number)
    end) as natural_key
from delivered
-- A row without an id goes on to be rejected.
where delivery_rank = 1 or claim_key is null
