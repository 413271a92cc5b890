-- The cohort's fills. A blank or zero amount falls back to the next (standardized, allowed, paid).
select
    fills.row_key as line_key,
    fills.person_id,
    fills.data_source,
    fills.claim_id,
    fills.claim_line_number,
    person_payers.payer_type,
    coalesce(fills.is_managed_care, false) as is_managed_care,
    fills.dispensing_date,
    fills.ndc_code,
    {{ drug_key() }} as drug_key,
    fills.days_supply,
    fills.prescribing_provider_npi is not null as has_prescriber,
    fills.dispensing_provider_npi,
    fills.copayment_amount,
    fills.has_cost,
    coalesce(nullif(fills.standardized_amount, 0), {{ row_dollars('fills') }}) as standardized_amount,
    {{ row_dollars('fills') }} as allowed_amount,
    coalesce(fills.paid_amount, fills.allowed_amount, 0) as paid_amount
from {{ ref('stg_pharmacy_claim_lines') }} as fills
inner join {{ ref('int_cohort_people') }} as cohort on fills.person_id = cohort.person_id
left join {{ ref('int_person_payers') }} as person_payers
    on fills.person_id = person_payers.person_id and fills.payer = person_payers.payer
