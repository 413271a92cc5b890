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
