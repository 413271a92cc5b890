{# The model that gives a table the standard column names. #}
{% macro format_relation(table_name) %}
    {% set format = var('input_format') %}
    {% set has_own_model = table_name in respiratory_episodes.input_formats().get(format, []) %}
    {{ return(ref('stg_' ~ (format if has_own_model else 'standard') ~ '__' ~ table_name)) }}
{% endmacro %}


{% macro stored_types(relation) %}
    {% set types = {} %}
    {% for column in (adapter.get_columns_in_relation(relation) if execute else []) %}
        {% do types.update({column.name | lower: column.dtype}) %}
    {% endfor %}
    {{ return(types) }}
{% endmacro %}


{#
    The rows of a small model, to write into SQL. There are none before it is built, as when SQL is only compiled.
    SQL is logged, so never write into it a value from the claims, which could be a patient's id.
#}
{% macro built_rows(relation, columns, condition='true') %}
    {% set is_built = execute and adapter.get_relation(relation.database, relation.schema, relation.identifier) %}
    {{ return(run_query('select ' ~ columns ~ ' from ' ~ relation ~ ' where ' ~ condition ~ ' order by all').rows | list if is_built else []) }}
{% endmacro %}
