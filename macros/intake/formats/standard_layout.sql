{#
    The standard input: each table's columns with the kind of cleaning they get, and the columns that
    must exist. A nested list means "one of these". No other column is ever read.
#}
{% macro standard_table(table_name) %}
    {% set amounts = {'allowed_amount': 'amount', 'paid_amount': 'amount', 'standardized_amount': 'amount'} %}
    {% set claim = {
        'claim_id': 'id', 'claim_line_number': 'integer', 'person_id': 'id', 'claim_status': 'claim_status',
        'payer': 'text', 'plan': 'text', 'data_source': 'text', 'paid_date': 'date', 'managed_care_flag': 'flag',
        'claim_frequency_code': 'status_1', 'replaced_claim_id': 'optional_id',
    } %}

    {% set medical = dict(claim, **amounts) %}
    {% do medical.update({
        'claim_type': 'claim_type', 'care_setting': 'care_setting',
        'claim_start_date': 'date', 'claim_end_date': 'date',
        'claim_line_start_date': 'date', 'claim_line_end_date': 'date',
        'admission_date': 'date', 'discharge_date': 'date', 'qualifying_stay_end_date': 'date',
        'discharge_disposition_code': 'digits_2', 'place_of_service_code': 'digits_2', 'bill_type_code': 'bill_type',
        'drg_code_type': 'word', 'drg_code': 'drg', 'drg_severity': 'status_1', 'drg_payment_flag': 'flag',
        'drg_base_amount': 'amount', 'drg_outlier_amount': 'amount', 'third_party_amount': 'amount',
        'charge_amount': 'amount',
        'revenue_center_code': 'digits_4', 'service_unit_quantity': 'quantity', 'hcpcs_code': 'digits_5',
        'rendering_npi': 'optional_id', 'rendering_tin': 'tin', 'rendering_specialty_code': 'specialty',
        'billing_npi': 'optional_id', 'billing_tin': 'tin', 'facility_npi': 'optional_id',
        'billing_provider_id': 'optional_id', 'billing_provider_type': 'status_2', 'attending_provider_id': 'optional_id',
        'diagnosis_code_type': 'word', 'procedure_code_type': 'word', 'line_diagnosis_code': 'diagnosis',
        'ms_drg_code': 'drg', 'apr_drg_code': 'drg',
    }) %}
    {% for prefix, count, kind in [('hcpcs_modifier_', 5, 'digits_2'), ('diagnosis_code_', 28, 'diagnosis'), ('procedure_code_', 25, 'procedure')] %}
        {% for position in range(1, count + 1) %}
            {% do medical.update({prefix ~ position: kind}) %}
        {% endfor %}
    {% endfor %}

    {% set pharmacy = dict(claim, **amounts) %}
    {% do pharmacy.update({
        'dispensing_date': 'date', 'ndc_code': 'ndc', 'days_supply': 'integer', 'quantity': 'quantity',
        'prescribing_provider_npi': 'optional_id', 'drug_name': 'text', 'drug_route': 'word',
        'copayment_amount': 'amount', 'dispensing_provider_npi': 'optional_id',
    }) %}

    {% set tables = {
        'medical_claim': {
            'is_required': true,
            'columns': medical,
            'required': [
                'claim_id', 'claim_line_number', 'claim_type', 'person_id', 'claim_start_date', 'diagnosis_code_1',
                ['allowed_amount', 'paid_amount'],
            ],
        },
        'pharmacy_claim': {
            'columns': pharmacy,
            'required': ['claim_id', 'person_id', 'dispensing_date', 'ndc_code', ['allowed_amount', 'paid_amount']],
        },
        'eligibility': {
            'is_required': true,
            'columns': {
                'person_id': 'id', 'birth_date': 'date', 'death_date': 'date', 'sex': 'sex', 'gender': 'sex',
                'enrollment_start_date': 'date', 'enrollment_end_date': 'date',
                'payer': 'text', 'payer_type': 'word', 'plan': 'text', 'state': 'text',
                'original_reason_entitlement_code': 'status_1', 'dual_status_code': 'status_2',
                'medicare_status_code': 'status_2', 'long_term_institutional_flag': 'flag',
                'part_a_flag': 'flag', 'part_b_flag': 'flag', 'part_c_flag': 'flag', 'part_d_flag': 'flag',
                'lives_abroad_flag': 'flag', 'medical_benefit_flag': 'flag', 'pharmacy_benefit_flag': 'flag',
                'aid_category': 'status_1', 'managed_care_plan': 'text', 'data_source': 'text',
                'assumed_enrollment_flag': 'flag',
            },
            'required': ['person_id', 'birth_date', 'enrollment_start_date'],
        },
        'provider_directory': {
            'columns': {
                'provider_id': 'id', 'provider_name': 'text', 'provider_type': 'status_2', 'specialty_code': 'specialty',
                'address_1': 'text', 'address_2': 'text', 'city': 'text', 'state': 'text', 'zip_code': 'status_5',
                'drg_base_rate': 'amount', 'taxonomy_code': 'specialty', 'primary_flag': 'flag', 'tin': 'tin',
                'group_name': 'text', 'provider_first_name': 'text', 'provider_last_name': 'text',
                'provider_organization_name': 'text',
            },
            'required': ['provider_id'],
            'pattern': 'provider[_/]?director(y|ie)s?|(?P<vague>providers?(_taxonomy)?(_seed)?(_[0-9]+)*(_(csv|parquet|txt|xlsx|gz))+$)',
            'aliases': {
                'tin': 'provider_id', 'npi': 'provider_id',
                'primary_taxonomy_code': 'taxonomy_code', 'medicare_specialty_code': 'specialty_code',
                'practice_address_line_1': 'address_1', 'practice_address_line_2': 'address_2', 'practice_city': 'city',
                'practice_state': 'state', 'practice_zip_code': 'zip_code',
            },
        },
        'other_coverage': {
            'columns': {
                'person_id': 'id', 'coverage_start_date': 'date', 'coverage_end_date': 'date',
                'coverage_type': 'status_1', 'primary_payer_flag': 'flag',
            },
            'required': ['person_id', 'coverage_start_date'],
        },
        'long_term_care_stay': {
            'columns': {'person_id': 'id', 'stay_start_date': 'date', 'stay_end_date': 'date'},
            'required': ['person_id', 'stay_start_date'],
        },
    } %}
    {# The aliases are the names in Tuva's earlier releases, member months, connectors and provider tables. #}
    {% set aliases = {
        'patient_id': 'person_id', 'dual_status': 'dual_status_code', 'medicare_status': 'medicare_status_code',
        'ndc': 'ndc_code', 'year_month': 'enrollment_start_date', 'claim_provider_specialty_code': 'rendering_specialty_code',
    } %}
    {{ return(dict({'aliases': aliases}, **tables[table_name])) }}
{% endmacro %}


{% macro standard_table_names() %}
    {{ return([
        'medical_claim', 'pharmacy_claim', 'eligibility', 'provider_directory', 'other_coverage', 'long_term_care_stay',
    ]) }}
{% endmacro %}
