{# What the service rules look at in a row of int_mips_cost_lines, as one text. #}
{% macro mips_signature(table) -%}
    {{ respiratory_episodes.joined_key([
        table ~ '.service_category', table ~ '.hcpcs_code', table ~ '.revenue_center_code', table ~ '.diagnosis_system',
        table ~ '.diagnosis_code', table ~ '.header_key',
    ]) }}
{%- endmacro %}
