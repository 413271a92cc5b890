-- For each file and each date or number column held as text: the first row that can only be American (month first,
-- decimal point), the first that can only be European, and the first that could be either.
{% set words = vocabularies() %}
{% set digits = number_digits('given') %}

with stored_values as (
    select
        cast(null as string) as source_table,
        cast(null as string) as column_name,
        cast(null as string) as value_kind,
        cast(null as string) as source_file,
        cast(null as string) as stored,
        cast(null as bigint) as first_row
    where false
    {% for table_name in standard_table_names() %}
        {% set relation = format_relation(table_name) %}
        {% set types = stored_types(relation) %}
        {% for name, kind in standard_table(table_name).columns.items()
            if kind in ('date', 'amount', 'quantity') and name in types and not is_stored_as(kind, types[name]) %}
            {% set text = 'cast(' ~ name ~ ' as string)' %}
            union all
            select
                '{{ table_name }}' as source_table,
                '{{ name }}' as column_name,
                '{{ "date" if kind == "date" else "number" }}' as value_kind,
                source_file,
                -- A plain date shows nothing, and one plain number with a point shows as much as another.
                case
                    when not ({{ is_plain(kind, text, words) }}) then {{ text }}
                    when contains({{ text }}, '.') then '0.1'
                end as stored,
                min(source_row_number) as first_row
            from {{ relation }}
            group by all
        {% endfor %}
    {% endfor %}
),

given_values as (
    select *, {{ filled_text('stored', words) }} as given from stored_values
),

date_parts as (
    select
        *,
        try_cast(regexp_extract(given, '{{ numeric_date_pattern() }}', 1) as integer) as first_part,
        try_cast(regexp_extract(given, '{{ numeric_date_pattern() }}', 2) as integer) as second_part
    from given_values
),

readings as (
    select
        *,
        case
            when value_kind = 'date'
                then case
                    when not {{ fits_pattern('given', numeric_date_pattern()) }} then null
                    when least(first_part, second_part) > 12 or greatest(first_part, second_part) > 31 then null
                    when first_part > 12 then 'european'
                    when second_part > 12 then 'american'
                    when first_part != second_part then if(contains(left(given, 3), '/'), 'likely_american', 'either')
                end
            {% for reading, pattern in [
                ('likely_american', '[1-9][0-9]{0,2},[0-9]{3}'),
                ('plain', '[1-9][0-9]{0,2}[.][0-9]{3}'),
                ('american', '([0-9]*|[0-9]{1,3}(,[0-9]{3})+)[.][0-9]+|[0-9]{1,3}(,[0-9]{3}){2,}'),
                ('european', '([0-9]*|[0-9]{1,3}([.][0-9]{3})+),[0-9]+|[0-9]{1,3}([.][0-9]{3}){2,}'),
            ] %}
                when {{ fits_pattern(digits, pattern) }} then '{{ reading }}'
            {% endfor %}
        end as reading
    from date_parts
)

select source_table, source_file, column_name, value_kind, reading, min(first_row) as first_row
from readings
group by source_table, source_file, column_name, value_kind, reading
-- As a `where`, this would be tried on every row and not on each distinct value.
having count(reading) > 0
