{# What a ledger says of a line beyond its cost, in the order that breaks a tie between lines otherwise alike. #}
{% macro line_detail_columns() %}
    {{ return([
        'service_code_system', 'diagnosis_system', 'diagnosis_code', 'billing_provider_id', 'billing_provider_name',
        'drug_description', 'is_sensitive',
    ]) }}
{% endmacro %}


{# A measure's episode lines with those columns. A drug that nobody can name may be sensitive, unless a rule knew it. #}
{% macro with_line_details(episode_lines, has_diagnosis=false) %}
    select
        episode_lines.*,
        {%- for column in respiratory_episodes.line_detail_columns() if column != 'is_sensitive' and not (has_diagnosis and column == 'diagnosis_code') %}
        details.{{ column }},
        {%- endfor %}
        details.is_known_sensitive or (details.is_unidentified and not episode_lines.is_included) as is_sensitive
    from {{ episode_lines }} as episode_lines
    inner join {{ ref('int_line_details') }} as details on episode_lines.line_key = details.line_key
{% endmacro %}


{# True when the code tells of sensitive care. Never null. #}
{% macro is_sensitive_code(code_system, code) -%}
    (coalesce({{ code }}, '') in (
        select listed.code from {{ ref('int_sensitive_codes') }} as listed where listed.code_system = '{{ code_system }}'
    ))
{%- endmacro %}


{% macro is_sensitive_factor(measure, factor_key) -%}
    ({{ factor_key }} in (
        select listed.factor_key from {{ ref('int_sensitive_factors') }} as listed where listed.measure = '{{ measure }}'
    ))
{%- endmacro %}


{# "Budesonide + formoterol fumarate, inhaled", from the columns of int_drugs. Null without ingredients. #}
{% macro drug_description(ingredients, route) -%}
    {%- set words = "replace(lower(" ~ ingredients ~ "), '; ', ' + ')" -%}
    upper(left({{ ingredients }}, 1)) || substring({{ words }}, 2, 119)
    || case when length({{ words }}) > 120 then '...' else '' end
    || coalesce(', ' || nullif({{ route }}, 'other'), '')
{%- endmacro %}
