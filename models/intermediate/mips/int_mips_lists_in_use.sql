-- The code lists that the measure reads: those its SQL names, and those its rule tables name. Another condition
-- may go without two of them.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

{{ lists_named([
    'mips_trigger_diagnosis', 'mips_trigger_service', 'mips_confirming_service', 'mips_inpatient_evaluation',
    'mips_eligible_specialty', 'mips_condition_drug',
], [
    ('mips_service_rules', 'service_list'), ('mips_service_rules', 'detail_list'),
    ('mips_service_rules', 'diagnosis_list'), ('mips_history_rules', 'list_name'), ('mips_sub_groups', 'list_name'),
]) }}

{% for name in ['mips_confirming_service', 'mips_condition_drug'] if lacks_mips_list(name) %}
    except
    select '{{ name }}' as list_name
{% endfor %}
