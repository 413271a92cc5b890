-- The inpatient and outpatient claims, with what the triggers, hospitalizations and exclusions ask of their headers.
{{ config(enabled=measure_is_on('ohio')) }}

select
    claims.*,
    {% for role in ['trigger_specific', 'trigger_contingent'] %}
        {{ has_role('claims.condition', 'headers.diagnosis_system', 'headers.principal_diagnosis_code', role) }}
            as has_{{ role }},
    {% endfor %}
    {% for role in ['interim_billing', 'reserved_status', 'transfer_status', 'left_against_advice', 'expired'] %}
        {{ has_role('claims.condition', "'discharge_status'", 'headers.discharge_disposition_code', role) }}
            as has_{{ role }},
    {% endfor %}
    {% for role in ['excluded_drg', 'valid_drg'] %}
        {{ has_role('claims.condition', 'headers.drg_system', 'headers.drg_code', role) }} as has_{{ role }},
    {% endfor %}
    headers.data_source,
    headers.claim_id,
    headers.payer,
    headers.first_line_date,
    headers.last_line_date,
    headers.admission_date,
    headers.discharge_date,
    headers.discharge_disposition_code,
    headers.drg_system,
    headers.drg_severity,
    headers.is_drg_paid,
    headers.drg_base_amount,
    headers.drg_outlier_amount,
    headers.billing_provider_id,
    headers.billing_provider_type,
    headers.attending_provider_id
from {{ ref('int_ohio_claims') }} as claims
inner join {{ ref('int_medical_claims') }} as headers on claims.claim_key = headers.claim_key
where claims.claim_type in ('inpatient', 'outpatient')
