-- The medical lines and fills of patients with an episode, once per condition, with the dates that place
-- them (4.2), the lists that their code is on, and their amount (4.4): allowed under fee for service, paid under
-- managed care. An inpatient line is placed by its hospitalization.
{{ config(enabled=measure_is_on('ohio')) }}

{% set roles = [
    'excluded_transportation', 'included_procedures', 'included_medications', 'follow_up_visit', 'smoking_cessation',
    'controller_medication',
] %}

with patients as (
    select distinct condition, person_id from {{ ref('int_ohio_windows') }}
),

claims_of_several_fills as (
    select person_id, data_source, claim_id, min(line_key) as claim_key
    from {{ ref('int_pharmacy_claim_lines') }}
    where person_id in (select patients.person_id from patients)
    group by person_id, data_source, claim_id
    having min(line_key) < max(line_key)
),

codes as (
    select
        {% for role in roles %}
            bool_or(list_role = '{{ role }}') as has_{{ role }},
        {% endfor %}
        condition,
        code_system,
        code
    from {{ ref('int_ohio_code_roles') }}
    group by condition, code_system, code
)

select
    claims.condition,
    claims.person_id,
    claims.claim_key,
    claim_lines.line_key,
    claims.claim_type,
    claim_lines.care_setting,
    claims.is_managed_care,
    claims.is_other_payer,
    claims.has_included_diagnoses,
    stays.hospitalization_number,
    claim_lines.line_start_date as service_date,
    coalesce(stays.hospitalization_start_date, claim_lines.line_start_date) as from_date,
    coalesce(stays.hospitalization_end_date, claim_lines.line_end_date) as to_date,
    case
        when claim_lines.has_own_dates
            then {{ days_between('claim_lines.line_start_date', 'claim_lines.line_end_date') }}
        else claim_lines.service_unit_quantity
    end as line_days,
    {% for role in roles %}
        coalesce(codes.has_{{ role }}, false) as has_{{ role }},
    {% endfor %}
    {{ has_role('claims.condition', "'place_of_service'", 'claim_lines.place_of_service_code', 'fqhc_rhc') }}
        as is_from_fqhc_or_rhc,
    claim_lines.third_party_amount > 0 as has_third_party_amount,
    case when claims.is_managed_care then claim_lines.paid_amount else claim_lines.allowed_amount end as line_amount
from patients
inner join {{ ref('int_ohio_claims') }} as claims
    on patients.condition = claims.condition and patients.person_id = claims.person_id
inner join {{ ref('int_medical_claim_lines') }} as claim_lines on claims.claim_key = claim_lines.claim_key
left join {{ ref('int_ohio_hospitalization_claims') }} as stays
    on claims.condition = stays.condition and claims.claim_key = stays.claim_key
left join codes
    on claims.condition = codes.condition and claim_lines.hcpcs_code = codes.code and codes.code_system = 'hcpcs'

union all

-- Negative keys keep fills apart from medical lines.
select
    patients.condition,
    fills.person_id,
    -coalesce(several.claim_key, fills.line_key) as claim_key,
    -fills.line_key as line_key,
    'pharmacy' as claim_type,
    'pharmacy' as care_setting,
    fills.is_managed_care,
    not {{ is_measure_payer('ohio', 'fills.payer_type') }} as is_other_payer,
    false as has_included_diagnoses,
    null as hospitalization_number,
    fills.dispensing_date as service_date,
    fills.dispensing_date as from_date,
    fills.dispensing_date as to_date,
    null as line_days,
    {% for role in roles %}
        coalesce(codes.has_{{ role }}, false) as has_{{ role }},
    {% endfor %}
    false as is_from_fqhc_or_rhc,
    false as has_third_party_amount,
    case when fills.is_managed_care then fills.paid_amount else fills.allowed_amount end as line_amount
from patients
inner join {{ ref('int_pharmacy_claim_lines') }} as fills on patients.person_id = fills.person_id
left join claims_of_several_fills as several
    on
        fills.person_id = several.person_id
        and fills.data_source is not distinct from several.data_source
        and fills.claim_id is not distinct from several.claim_id
left join codes on patients.condition = codes.condition and fills.drug_key = codes.code and codes.code_system = 'drug'
