{# An ISO 8601 time with its offset from UTC, such that times of different zones sort rightly. Null if it is none. #}
{% macro parsed_instant(text) -%}
    {{ return(adapter.dispatch('parsed_instant', 'respiratory_episodes')(text)) }}
{%- endmacro %}

{% macro default__parsed_instant(text) -%}
    try_cast({{ text }} as timestamptz)
{%- endmacro %}

{% macro spark__parsed_instant(text) -%}
    try_cast({{ text }} as timestamp)
{%- endmacro %}
