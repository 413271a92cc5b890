{#
    A table beneath the marts. dbt's own `table` builds under another name, renames, and drops a backup, which takes
    longer than most of these queries. DuckDB can replace a table in one transaction.
#}
{% materialization working_table, adapter='duckdb' %}
    {% set existing = load_cached_relation(this) %}
    {{ run_hooks(pre_hooks, inside_transaction=false) }}
    {{ run_hooks(pre_hooks) }}
    {% call statement('main') %}
        {% if existing and existing.is_view %}drop view {{ this }};{% endif %}
        create or replace table {{ this }} as (
            {{ compiled_code }}
        )
    {% endcall %}
    {{ run_hooks(post_hooks) }}
    {% do adapter.commit() %}
    {{ run_hooks(post_hooks, inside_transaction=false) }}

    {% set relation = this.incorporate(type='table') %}
    {% do adapter.cache_dropped(existing) if existing %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}


{% materialization working_table, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}
