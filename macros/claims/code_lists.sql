{# True when the code is on the named list. Never null. #}
{% macro in_list(code, code_system, list_name) -%}
    (coalesce({{ code }}, '') in (
        select listed.code from {{ ref('int_code_matches') }} as listed
        where listed.list_name = '{{ list_name }}' and listed.code_system = '{{ code_system }}'
    ))
{%- endmacro %}


{# The same, where the code system is a column. #}
{% macro on_list(code_system, code, list_name) -%}
    (concat_ws('|', {{ code_system }}, {{ code }}) in (
        select concat_ws('|', listed.code_system, listed.code) from {{ ref('int_code_matches') }} as listed
        where listed.list_name = '{{ list_name }}'
    ))
{%- endmacro %}


{% macro code_list_seeds() %}
    {% set seeds = ['claims_code_lists', 'care_code_lists'] %}
    {% for measure in respiratory_episodes.measure_names() %}
        {% do seeds.append(measure ~ '_code_lists') %}
    {% endfor %}
    {{ return(seeds) }}
{% endmacro %}


{# A person enters the claims layer with a diagnosis on one of these lists. #}
{% macro cohort_lists(measures) %}
    {% set lists = {
        'mips': ['mips_trigger_diagnosis'],
        'ohio': ['ohio_asthma_trigger_specific', 'ohio_copd_trigger_specific'],
        'abms': ['abms_asthma_diagnosis'],
    } %}
    {% set names = [] %}
    {% for measure in measures %}
        {% do names.extend(lists[measure]) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{# What int_drugs is keyed on: fills that share it are the same product. #}
{% macro drug_key() -%}
    {{ respiratory_episodes.joined_key(['ndc_code', 'drug_name', 'drug_route']) }}
{%- endmacro %}


{# The text with a space before each word, so that an ingredient can be matched at the start of any. #}
{% macro spaced_words(text) -%}
    (' ' || translate({{ text }}, '/-(),+.;', '        '))
{%- endmacro %}
