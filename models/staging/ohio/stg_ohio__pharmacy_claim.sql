-- Claim types P, and Q for compound drugs.
{{ config(enabled=format_is_on('ohio')) }}

select
    source_file,
    source_row_number,
    member_id as person_id,
    internal_control_number as claim_id,
    claim_line_number,
    claim_status,
    payer,
    managed_care_flag,
    header_from_date_of_service as dispensing_date,
    national_drug_code as ndc_code,
    days_supply,
    billing_provider_id as dispensing_provider_npi,
    allowed_amount,
    paid_amount
from {{ ref('stg_ohio__claim_lines') }}
where is_pharmacy
