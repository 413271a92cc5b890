-- Each patient's inpatient claims in chronological order.
{{ config(enabled=measure_is_on('ohio')) }}

select
    condition,
    person_id,
    claim_key,
    claim_start_date,
    admission_date,
    discharge_date,
    has_transfer_status,
    has_interim_billing or has_reserved_status or discharge_disposition_code is null as is_unfinished,
    row_number() over (
        partition by condition, person_id order by claim_start_date, discharge_date, {{ claim_id_order() }}
    ) as claim_number
from {{ ref('int_ohio_facility_claims') }}
where claim_type = 'inpatient'
