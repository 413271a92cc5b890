{# Spark's spellings of macros/engine/expressions.sql and files.sql. #}

{% macro spark__days_between(first_date, last_date) -%}
    datediff({{ last_date }}, {{ first_date }})
{%- endmacro %}


{% macro spark__explode_text(text, delimiter) -%}
    explode(split({{ text }}, '{{ delimiter | replace("|", "[|]") }}'))
{%- endmacro %}


{% macro spark__explode_range(first, last) -%}
    explode(sequence(cast({{ first }} as integer), cast({{ last }} as integer)))
{%- endmacro %}


{% macro spark__fits_pattern(text, pattern) -%}
    ({{ text }} rlike '^(?:{{ pattern }})$')
{%- endmacro %}


{% macro spark__is_null_or_fits(text, pattern) -%}
    coalesce({{ respiratory_episodes.spark__fits_pattern(text, pattern) }}, true)
{%- endmacro %}


{% macro spark__replace_pattern(text, pattern, replacement) -%}
    regexp_replace({{ text }}, '{{ pattern }}', '{{ replacement }}')
{%- endmacro %}


{% macro spark__columns_except(table, names) -%}
    {{ table }}.* except ({{ names | join(', ') }})
{%- endmacro %}


{% macro spark__sorted_text_list(text) -%}
    nullif(array_join(array_sort(collect_set({{ text }})), ', '), '')
{%- endmacro %}


{% macro spark__stored_row_key() -%}
    monotonically_increasing_id() + 1 as row_key,
{%- endmacro %}


{% macro spark__keyed_rows(relation) -%}
    {{ relation }}
{%- endmacro %}


{% macro spark__scan_position() -%}
    (monotonically_increasing_id() + 1)
{%- endmacro %}


{% macro spark__text_literal(value) -%}
    '{{ value | string | replace("\\", "\\\\") | replace("'", "\\'") }}'
{%- endmacro %}


{% macro spark__quoted_name(name) -%}
    `{{ name | replace("`", "``") }}`
{%- endmacro %}


{% macro spark__list_files(folder) %}
    {% set folder = (folder | string).rstrip('/') %}
    {% set view = 'listed_' ~ local_md5(folder) %}
    {% do run_query(
        'create or replace temporary view ' ~ view ~ " using binaryFile options (recursiveFileLookup 'true', path "
        ~ respiratory_episodes.text_literal(respiratory_episodes.without_hadoop_wildcards(folder)) ~ ')'
    ) %}
    {% set paths = [] %}
    {% set inner = '/' ~ modules.re.sub('^[./]*/', '', folder) ~ '/' %}
    {% for row in run_query('select path from ' ~ view ~ ' order by path') %}
        {% do paths.append(folder ~ '/' ~ (row[0].split(inner, 1) if folder.startswith('/') else row[0].rsplit(inner, 1))[-1]) %}
    {% endfor %}
    {{ return(paths) }}
{% endmacro %}


{#
    Spark plans every reader's expressions once per scan, so the files of a folder share one. It reports a file's name
    in URL encoding, and so only a name that this leaves alone can be looked up. Any other file has a scan of its own.
#}
{% macro spark__labelled_parquet(paths, labels) -%}
    {%- set scans = {} %}
    {%- for path in paths %}
        {%- set folder, slash, name = path.rpartition('/') %}
        {%- set key = (folder ~ slash, true) if modules.re.fullmatch('[A-Za-z0-9_.-]+', name) else (path, false) %}
        {%- do scans.setdefault(key, {}).update({name: loop.index0}) %}
    {%- endfor %}
    (
        {%- for (start, is_folder), positions in scans.items() %}
        {%- set pattern = respiratory_episodes.without_hadoop_wildcards(start) ~ ('{' ~ positions | join(',') ~ '}' if is_folder else '') %}
        select
            scanned.*,
            {%- for column in labels %}
            files.col{{ loop.index + 1 }} as {{ respiratory_episodes.quoted_name(column) }},
            {%- endfor %}
            scanned._metadata.row_index + 1 as scanned_row
        from parquet.{{ respiratory_episodes.quoted_name(pattern) }} as scanned
        inner join (
            values {%- for name, position in positions.items() %}
            ({{ respiratory_episodes.text_literal(name) }}{% for values in labels.values() %}, {{ respiratory_episodes.text_or_null(values[position]) }}{% endfor %}){{ ',' if not loop.last }}
            {%- endfor %}
        ) as files on {{ 'scanned._metadata.file_name = files.col1' if is_folder else 'true' }}
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    )
{%- endmacro %}


{% macro spark__file_table(path) %}
    {{ return(
        '(select * from csv.' ~ respiratory_episodes.quoted_name(respiratory_episodes.without_hadoop_wildcards(path))
        ~ " with (header = 'true', escape = '\"', multiLine = 'true', mode = 'FAILFAST'))"
    ) }}
{% endmacro %}


{% macro without_hadoop_wildcards(path) %}
    {{ return(modules.re.sub('([][*?{}\\\\])', '\\\\\\1', path)) }}
{% endmacro %}
