-- How often each piece of data that a rule needs is filled, in the rows that store it. None at all is "absent".
-- Elements that start with `blank_` or `fallback_` count rows that lack something instead.
{% set zero_filled = '(standardized_amount = 0 and allowed_amount != 0) or (allowed_amount = 0 and paid_amount != 0)' %}
{% set elements = {
    'stg_medical_claim_lines': {
        'medical_claims': 'true',
        'tin': 'has_tin',
        'rendering_npi': 'rendering_npi is not null',
        'hcpcs_code': 'hcpcs_code is not null',
        'revenue_center_code': 'revenue_center_code is not null',
        'procedure_code': 'procedure_codes is not null',
        'line_diagnosis_code': 'line_diagnosis_code is not null',
        'care_setting': 'care_setting is not null',
        'specialty': 'length(rendering_specialty_code) = 2',
        'qualifying_stay_end_date': 'qualifying_stay_end_date is not null',
        'place_of_service_code': 'place_of_service_code is not null',
        'discharge_status': 'discharge_disposition_code is not null',
        'billing_provider_id': 'billing_provider_id is not null',
        'provider_type': 'billing_provider_type is not null',
        'third_party_amount': 'third_party_amount is not null',
        'managed_care_flag': 'is_managed_care is not null',
        'claim_payer': 'payer is not null',
        'bill_type': 'bill_type_code is not null or care_setting is not null',
        'drg_code': 'drg_code is not null',
        'drg_payment': 'drg_code is not null or is_drg_paid is not null',
        'drg_severity': 'drg_severity is not null',
        'fallback_ms_drg': "drg_code is not null and drg_system = 'ms_drg'",
        'fallback_drg_amount': 'drg_code is not null and drg_base_amount is null',
        'professional_services': "claim_type = 'professional' and hcpcs_code is not null",
        'blank_professional_tin': "not has_tin and claim_type = 'professional'",
        'line_start_alone': 'has_line_start_alone',
        'zero_filled_amount': zero_filled,
        'blank_line_dates': 'not has_own_dates',
        'blank_diagnosis': 'coalesce(principal_diagnosis_code, line_diagnosis_code, diagnosis_codes) is null',
        'blank_amount': 'coalesce(standardized_amount, allowed_amount, paid_amount) is null',
        'negative_amount': signed_amount() ~ ' < 0',
        'fallback_allowed_amount': 'coalesce(standardized_amount, 0) = 0 and allowed_amount != 0',
        'fallback_paid_amount': 'coalesce(nullif(standardized_amount, 0), allowed_amount, 0) = 0 and paid_amount != 0',
        'fallback_allowed_for_paid': 'paid_amount is null and allowed_amount is not null',
        'fallback_care_setting': 'care_setting is null',
        'fallback_icd9': "diagnosis_system = 'icd9cm' and coalesce(principal_diagnosis_code, diagnosis_codes) is not null",
        'fallback_specialty': 'length(rendering_specialty_code) > 2',
    },
    'stg_pharmacy_claim_lines': {
        'pharmacy_claims': 'true',
        'days_supply': 'days_supply > 0',
        'blank_days_supply': 'coalesce(days_supply, 0) <= 0',
        'fallback_allowed_for_paid': 'paid_amount is null and allowed_amount is not null',
        'zero_filled_amount': zero_filled,
        'prescriber': 'prescribing_provider_npi is not null',
        'negative_amount': signed_amount() ~ ' < 0',
        'fallback_allowed_amount': 'coalesce(standardized_amount, 0) = 0 and allowed_amount != 0',
        'fallback_paid_amount': 'coalesce(nullif(standardized_amount, 0), allowed_amount, 0) = 0 and paid_amount != 0',
    },
    'stg_eligibility_rows': {
        'enrolment': 'true',
        'payer_type': 'payer_type is not null',
        'birth_date': 'birth_date is not null',
        'death_date': 'death_date is not null',
        'sex': 'sex is not null',
        'part_c_flag': 'has_part_c is not null',
        'lives_abroad_flag': 'is_abroad is not null',
        'entitlement_reason': 'entitlement_reason_code is not null',
        'medicare_status': 'medicare_status_code is not null',
        'dual_status': 'dual_status_code is not null',
        'long_term_care': 'is_long_term_institutional is not null',
        'aid_category': 'aid_category is not null',
        'dual_coverage': 'aid_category is not null or dual_status_code is not null',
        'managed_care_plan': 'managed_care_plan is not null',
        'plan_or_payer': 'managed_care_plan is not null or payer is not null',
        'fallback_parts_a_b': "(has_part_a is null or has_part_b is null) and coalesce(payer_type = 'medicare', true)",
        'fallback_part_d': "has_part_d is null and coalesce(payer_type = 'medicare', true)",
    },
    'stg_other_coverage_rows': {
        'third_party_coverage': 'coverage_type is not null',
        'primary_payer_flag': 'is_primary_payer is not null',
        'blank_coverage_type': 'coverage_type is null',
    },
    'stg_long_term_care_stay_rows': {'long_term_care_stay': 'true', 'long_term_care': 'true'},
    'stg_provider_directory_rows': {
        'specialty': 'length(specialty_code) = 2',
        'provider_type': 'provider_type is not null',
        'provider_state': 'state is not null',
        'drg_base_rate': 'drg_base_rate > 0',
    },
} %}

with
{% for model_name, conditions in elements.items() %}
    {{ model_name }}_counts as (
        select
            {% for element, condition in conditions.items() %}
                coalesce(count_if({{ condition }}), 0) as {{ element }}_count,
            {% endfor %}
            count(*) as row_count
        from {{ ref(model_name) }}
        where rejection_reason is null
    ),
{% endfor %}

counts as (
    {% for model_name, conditions in elements.items() %}
        {% for element in conditions %}
            select '{{ element }}' as data_element, {{ element }}_count as row_count from {{ model_name }}_counts
            union all
        {% endfor %}
    {% endfor %}
    select 'part_c_flag' as data_element, count(*) as row_count from {{ ref('int_enrolment_spans') }}
    where is_part_c_by_meaning
    {% for element in ['dual_status', 'dual_coverage'] %}
        union all
        select '{{ element }}' as data_element, count(*) as row_count from {{ ref('int_enrolment_spans') }}
        where is_dual_by_type
    {% endfor %}
    {% for element, payer_type in [('dual_coverage', 'medicare'), ('third_party_coverage', 'commercial')] %}
        union all
        select '{{ element }}' as data_element, count(*) as row_count from {{ ref('int_enrolment_spans') }}
        where payer_type = '{{ payer_type }}' and not {{ is_measure_payer('ohio', 'payer_type') }}
    {% endfor %}
    union all
    select 'fallback_stay_without_ms_drg' as data_element, count(*) as row_count
    from {{ ref('int_stays') }}
    where care_setting = 'inpatient' and drg_system is distinct from 'ms_drg'
)

select
    data_element,
    cast(sum(row_count) as bigint) as row_count
from counts
group by data_element
