{# What the service rules look at in a row of int_mips_cost_lines, as one text. #}
{% macro mips_signature(prefix='') -%}
    {{ respiratory_episodes.joined_key([
        prefix ~ 'service_category', prefix ~ 'hcpcs_code', prefix ~ 'revenue_center_code', prefix ~ 'diagnosis_system',
        prefix ~ 'diagnosis_code', prefix ~ 'header_key',
    ]) }}
{%- endmacro %}
