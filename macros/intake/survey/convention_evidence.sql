{#
    For each file and each date or number column held as text: the first row that can only be American (month
    first, decimal point), the first that can only be European, and the first that could be either.
#}
{% macro convention_evidence() %}
    {% set fits = respiratory_episodes.fits_pattern %}
    {% set words = respiratory_episodes.vocabularies() %}
    select
        cast(null as string) as source_table, cast(null as string) as source_file, cast(null as string) as column_name,
        cast(null as string) as value_kind, cast(null as string) as reading, cast(null as bigint) as first_row
    where false
    {%- for table_name in respiratory_episodes.standard_table_names() %}
        {%- set relation = respiratory_episodes.format_relation(table_name) %}
        {%- set stored_types = respiratory_episodes.stored_types(relation) %}
        {%- for name, kind in respiratory_episodes.standard_table(table_name).columns.items()
            if kind in ('date', 'amount', 'quantity') and name in stored_types and not respiratory_episodes.is_stored_as(kind, stored_types[name]) %}
    union all
    select '{{ table_name }}', source_file, '{{ name }}', '{{ "date" if kind == "date" else "number" }}', reading, min(first_row)
    from (
        select
            source_file,
            first_row,
            {%- if kind == 'date' %}
                {%- set pattern = respiratory_episodes.numeric_date_pattern() %}
                {%- set first = "try_cast(regexp_extract(given, '" ~ pattern ~ "', 1) as integer)" %}
                {%- set second = "try_cast(regexp_extract(given, '" ~ pattern ~ "', 2) as integer)" %}
            case
                when not {{ fits('given', pattern) }} or least({{ first }}, {{ second }}) > 12 or greatest({{ first }}, {{ second }}) > 31 then null
                when {{ first }} > 12 then 'european'
                when {{ second }} > 12 then 'american'
                when {{ first }} != {{ second }} then case when contains(left(given, 3), '/') then 'likely_american' else 'either' end
            end as reading
            {%- else %}
                {%- set digits = respiratory_episodes.number_digits('given') %}
            case
                when {{ fits(digits, '[1-9][0-9]{0,2},[0-9]{3}') }} then 'likely_american'
                when {{ fits(digits, '[1-9][0-9]{0,2}[.][0-9]{3}') }} then 'plain'
                when {{ fits(digits, '([0-9]*|[0-9]{1,3}(,[0-9]{3})+)[.][0-9]+|[0-9]{1,3}(,[0-9]{3}){2,}') }} then 'american'
                when {{ fits(digits, '([0-9]*|[0-9]{1,3}([.][0-9]{3})+),[0-9]+|[0-9]{1,3}([.][0-9]{3}){2,}') }} then 'european'
            end as reading
            {%- endif %}
        from (
            {#- A plain date shows nothing, and one plain number with a point shows as much as another. #}
            {%- set text = 'cast(' ~ name ~ ' as string)' %}
            select source_file, {{ respiratory_episodes.filled_text('stored', words) }} as given, min(source_row_number) as first_row
            from (
                select
                    source_file,
                    source_row_number,
                    case when not ({{ respiratory_episodes.is_plain(kind, text, words) }}) then {{ text }} when contains({{ text }}, '.') then '0.1' end as stored
                from {{ relation }}
            ) as telling_values
            group by source_file, stored
        ) as distinct_values
    ) as readings
    group by source_file, reading
    {#- As a `where`, this would be tried on every row and not on each distinct value. #}
    having count(reading) > 0
        {%- endfor %}
    {%- endfor %}
{% endmacro %}


{# Per column, the SQL condition that picks the files with days first or decimal commas. #}
{% macro european_files(conventions, table_name) %}
    {% set conditions = {} %}
    {% for column, file in respiratory_episodes.built_rows(
        conventions, 'column_name, source_file', "is_european and source_table = '" ~ table_name ~ "'"
    ) %}
        {% do conditions.setdefault(column, []).append(respiratory_episodes.text_literal(file)) %}
    {% endfor %}
    {% for column, files in conditions.items() %}
        {% do conditions.update({column: '(source_file in (' ~ files | join(', ') ~ '))'}) %}
    {% endfor %}
    {{ return(conditions) }}
{% endmacro %}
