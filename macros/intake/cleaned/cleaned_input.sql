{#
    One input table, in whichever format it came, with every standard column typed and cleaned. Of a row's columns,
    `parse_error` names the first that cannot be read, `placeholder_column` the first that only fills a place, and
    `reshaped_column` the first whose code took another form. A date's `_as_read` column keeps its placeholder.
    A format's model may give a reason of its own to reject a row, as `format_fault`.
    `only` narrows the columns. `mark` is a condition on the stored row: a filter on `is_marked` comes before any cleaning.
#}
{% macro cleaned_input(table_name, only=none, mark='false') %}
    {% set relation = respiratory_episodes.format_relation(table_name) %}
    {% set conventions = ref('stg_input_conventions') %}
    {% set words = respiratory_episodes.vocabularies() %}
    {% if not execute %}
        {{ return('select 1') }}
    {% endif %}
    {% set columns = respiratory_episodes.standard_table(table_name).columns %}
    {% set stored_types = respiratory_episodes.stored_types(relation) %}
    {% set european = respiratory_episodes.european_files(conventions, table_name) %}
    {% set texts, typed, absent = {}, {}, {} %}
    {% for name in only or columns %}
        {% set group = absent if name not in stored_types
            else typed if respiratory_episodes.is_stored_as(columns[name], stored_types[name]) else texts %}
        {% do group.update({name: columns[name]}) %}
    {% endfor %}

    with stored_values as ({{ respiratory_episodes.stored_values(relation, texts, typed, european, words, mark) }}),
    trimmed_values as ({{ respiratory_episodes.trimmed_values(texts, words) }}),
    read_values as ({{ respiratory_episodes.read_values(texts, typed, european, words) }})
    {{ respiratory_episodes.judged_values(texts, typed, absent, words) }}
{% endmacro %}


{# Step 1: each value as stored, and whether a text is already clean. #}
{% macro stored_values(relation, texts, typed, european, words, mark) %}
    select
        {%- for name in typed %}
        {{ name }} as {{ name }}_as_stored,
        {%- endfor %}
        {%- for name, kind in texts.items() %}
        cast({{ name }} as string) as {{ name }}_as_stored,
        {{ respiratory_episodes.is_plain(kind, 'cast(' ~ name ~ ' as string)', words) }}
        {{- ' and not ' ~ european[name] if name in european }} as {{ name }}_is_plain,
        {%- endfor %}
        {{ mark }} as is_marked,
        {{ 'format_fault' if 'format_fault' in respiratory_episodes.stored_types(relation) else 'cast(null as string)' }} as format_fault,
        source_file,
        source_row_number
    from {{ relation }}
{% endmacro %}


{# Step 2: the texts that need cleaning, trimmed. Null for the others, and for blanks. #}
{% macro trimmed_values(texts, words) %}
    select
        {%- for name, kind in texts.items() %}
        case when not {{ name }}_is_plain then {{ respiratory_episodes.filled_text(name ~ '_as_stored', words, kind == 'text') }} end
            as {{ name }}_trimmed,
        {%- endfor %}
        *
    from stored_values
{% endmacro %}


{# Step 3: what each value reads as. A code that only fills a place reads as nothing. #}
{% macro read_values(texts, typed, european, words) %}
    select
        {%- for name, kind in typed.items() %}
        try_cast({{ name }}_as_stored as {{ respiratory_episodes.value_type(kind) }}) as {{ name }}_as_read,
        {%- endfor %}
        {%- for name, kind in texts.items() %}
            {%- set text = name ~ '_trimmed' %}
        case
            when {{ name }}_is_plain then try_cast({{ name }}_as_stored as {{ respiratory_episodes.value_type(kind) }})
            when {{ text }} is null or {{ respiratory_episodes.is_placeholder_text(kind, text, words) or 'false' }} then null
            else {{ respiratory_episodes.clean_value(kind, text, words, european.get(name, 'false'), name.startswith('enrollment_')) }}
        end as {{ name }}_as_read,
        {%- endfor %}
        *
    from trimmed_values
{% endmacro %}


{# Step 4: the values, less placeholder dates and amounts, and what was found in each row. #}
{% macro judged_values(texts, typed, absent, words) %}
    {% set faults, placeholders, reshaped = [], [], [] %}
    select
        {%- for name, kind in dict(texts, **typed).items() %}
            {%- set value, text = name ~ '_as_read', name ~ '_trimmed' %}
            {%- set is_filler = respiratory_episodes.is_placeholder_value(kind, value) %}
            {%- set is_blank_code = respiratory_episodes.is_placeholder_text(kind, text, words) %}
            {%- set fault = respiratory_episodes.value_fault(kind) %}
            {#- Only a typed value or a date can be plain and yet unreadable. #}
            {%- set is_given = name ~ '_as_stored is not null' if name in typed
                else name ~ '_as_stored is not null and (' ~ name ~ '_is_plain or ' ~ text ~ ' is not null)' if kind == 'date'
                else text ~ ' is not null' %}
            {%- do faults.append((fault and is_given, value ~ ' is null and not ' ~ (is_blank_code or 'false'), name ~ ' ' ~ fault)) %}
            {%- do placeholders.append((is_filler, 'true', name) if is_filler else (is_blank_code and is_given, is_blank_code, name)) %}
            {%- set is_reshaped = respiratory_episodes.is_reshaped(kind, text, value, words) %}
            {%- do reshaped.append((is_reshaped and is_given, is_reshaped, name)) %}
        {{ 'case when ' ~ is_filler ~ ' then null else ' ~ value ~ ' end' if is_filler else value }} as {{ name }},
        {%- if kind == 'date' %}
        {{ value }},
        {%- endif %}
        {%- endfor %}
        {%- for name, kind in absent.items() %}
        cast(null as {{ respiratory_episodes.value_type(kind) }}) as {{ name }},
        {%- if kind == 'date' %}
        cast(null as date) as {{ name }}_as_read,
        {%- endif %}
        {%- endfor %}
        coalesce(format_fault, {{ respiratory_episodes.first_finding(faults) }}) as parse_error,
        {{ respiratory_episodes.first_finding(placeholders) }} as placeholder_column,
        {{ respiratory_episodes.first_finding(reshaped) }} as reshaped_column,
        is_marked,
        source_file,
        source_row_number
    from read_values
{% endmacro %}


{# The text of the first (cheap condition, further condition, text) that holds. One without a cheap condition never does. #}
{% macro first_finding(findings) -%}
    case
        when false then cast(null as string)
        {%- for may_hold, holds, text in findings if may_hold %}
        when {{ may_hold }} and {{ holds }} then '{{ text }}'
        {%- endfor %}
    end
{%- endmacro %}
