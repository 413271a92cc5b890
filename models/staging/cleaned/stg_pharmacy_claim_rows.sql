-- Every pharmacy claim row, typed and cleaned, with the reason if it cannot be used.
with cleaned as (
    {{ cleaned_input('pharmacy_claim') }}
),

fills as (
    select
        cleaned.*,
        ndc_forms.full_ndc_code
    from cleaned
    left join {{ ref('stg_ndc_forms') }} as ndc_forms on cleaned.ndc_code = ndc_forms.ndc_code
)

select
    {{ stored_row_key() }}
    source_file,
    source_row_number,
    placeholder_column,
    reshaped_column,
    person_id,
    data_source,
    claim_id,
    coalesce(claim_line_number, 1) as claim_line_number,
    coalesce(claim_status, 'paid') as claim_status,
    {{ claim_frequency('claim_frequency_code', vocabularies()) }} as claim_frequency_code,
    replaced_claim_id,
    payer,
    plan,
    managed_care_flag as is_managed_care,
    paid_date,
    dispensing_date,
    coalesce(full_ndc_code, ndc_code) as ndc_code,
    upper(drug_name) as drug_name,
    drug_route,
    days_supply,
    quantity,
    prescribing_provider_npi,
    dispensing_provider_npi,
    standardized_amount,
    allowed_amount,
    paid_amount,
    copayment_amount,
    case
        when parse_error is not null then parse_error
        when person_id is null then 'person_id is missing'
        when claim_id is null then 'claim_id is missing'
        when dispensing_date is null then 'dispensing_date is missing'
    end as rejection_reason
from fills
