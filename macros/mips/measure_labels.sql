{# How rows, ids and findings say which MIPS measure they belong to. #}

{# A mart's mips_measure. Where measures share the mart, `measure` gives a row's measure or program, and the others get null. #}
{% macro mips_measure_value(measure=none) -%}
    {%- set id = respiratory_episodes.text_literal(respiratory_episodes.mips_measure()) -%}
    {{ 'case when ' ~ respiratory_episodes.has_prefix(measure, "'mips'") ~ ' then ' ~ id ~ ' end' if measure else id }}
{%- endmacro %}


{# A measure or program as part of an id. Another condition adds its own, so that no two MIPS measures share one. #}
{% macro measure_key(measure) %}
    {{ return(
        measure if respiratory_episodes.is_asthma_measure()
        else "concat_ws('.', " ~ measure ~ ', ' ~ respiratory_episodes.mips_measure_value(measure) ~ ')'
    ) }}
{% endmacro %}


{# False in the rows of a MIPS measure of another condition. #}
{% macro is_about_asthma(measure='measure') -%}
    ({{ measure }} != 'mips' or {{ respiratory_episodes.is_asthma_measure() }})
{%- endmacro %}


{# A row's people in words, followed by `rest`. #}
{% macro people_with_condition(rest='') -%}
    concat(
        'people with ',
        case
            when {{ respiratory_episodes.is_about_asthma() }} then 'asthma or COPD'
            else concat('a diagnosis of ', {{ respiratory_episodes.mips_measure_value() }})
        end,
        '{{ rest }}'
    )
{%- endmacro %}
