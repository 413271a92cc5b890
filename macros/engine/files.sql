{# Listing and reading files. The defaults are DuckDB's. #}

{# Every file under a folder, at any depth, sorted. Without the last star, DuckDB skips links to files. #}
{% macro list_files(folder) %}
    {{ return(adapter.dispatch('list_files', 'respiratory_episodes')(folder)) }}
{% endmacro %}

{% macro default__list_files(folder) %}
    {% set pattern = respiratory_episodes.without_wildcards(folder | string).rstrip('/') ~ '/**/*' %}
    {% set found = run_query('select file from glob(' ~ respiratory_episodes.text_literal(pattern) ~ ') order by file') %}
    {{ return(found.columns[0].values() | list) }}
{% endmacro %}


{# DuckDB alone. Its two stars do not follow a link to a folder, and its one star does. #}
{% macro is_without_files(folder) %}
    {% for depth in range(12) %}
        {% set pattern = respiratory_episodes.without_wildcards(folder).rstrip('/') ~ '/*' * depth ~ '/**/*' %}
        {% if '\\' in folder or run_query('select 1 from glob(' ~ respiratory_episodes.text_literal(pattern) ~ ') limit 1') | length %}
            {{ return(false) }}
        {% endif %}
    {% endfor %}
    {{ return(true) }}
{% endmacro %}


{#
    Parquet files with the same columns, as a table expression. Each row also has `scanned_row`, its number in its
    file, and a text column for each entry of `labels`, which maps a column's name to one value for each path.
#}
{% macro labelled_parquet(paths, labels) %}
    {{ return(adapter.dispatch('labelled_parquet', 'respiratory_episodes')(paths, labels)) }}
{% endmacro %}

{% macro default__labelled_parquet(paths, labels) -%}
    (
        select
            *,
            {%- for column, values in labels.items() %}
            [{% for value in values %}{{ respiratory_episodes.text_or_null(value) }}, {% endfor %}][cast(file_index as bigint) + 1]
                as {{ respiratory_episodes.quoted_name(column) }},
            {%- endfor %}
            file_row_number + 1 as scanned_row
        from read_parquet(
            [{% for path in paths %}{{ respiratory_episodes.text_literal(respiratory_episodes.without_wildcards(path)) }}, {% endfor %}],
            hive_partitioning = false, union_by_name = true
        )
    )
{%- endmacro %}


{% macro text_or_null(value) %}
    {{ return('cast(null as string)' if value is none else respiratory_episodes.text_literal(value)) }}
{% endmacro %}


{# A CSV file of config_dir as a table expression. It is read as text, so that leading zeros survive. #}
{% macro file_table(path) %}
    {{ return(adapter.dispatch('file_table', 'respiratory_episodes')(path)) }}
{% endmacro %}

{% macro default__file_table(path) %}
    {{ return(
        'read_csv(' ~ respiratory_episodes.text_literal(respiratory_episodes.without_wildcards(path))
        ~ ", header = true, skip = 0, all_varchar = true, quote = '\"', escape = '\"', comment = '', hive_partitioning = false)"
    ) }}
{% endmacro %}


{# No pattern matches a path with a backslash. DuckDB takes such a path as it is. #}
{% macro without_wildcards(path) %}
    {{ return(path if '\\' in path else modules.re.sub('([*?\\[])', '[\\1]', path)) }}
{% endmacro %}


{# Maps each column's lower-case name to its name as written. #}
{% macro column_names(table_expression) %}
    {% set names = {} %}
    {% for row in run_query('describe select * from ' ~ table_expression) %}
        {% do names.update({row[0] | trim | lower: row[0]}) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
