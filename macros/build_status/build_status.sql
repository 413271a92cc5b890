{#
    The table rpt_build_status says whether the marts belong together and passed their tests. Hooks keep it, so that
    it is right even when models fail or the build is killed.
#}

{# Drops the marts that are about to be rebuilt or that other variables made, so that none is left stale. #}
{% macro start_build() %}
    {% if not respiratory_episodes.builds_project_models() %}
        {{ return('') }}
    {% endif %}
    {% set previous = respiratory_episodes.read_build_status() %}
    {% set now = respiratory_episodes.build_variables() %}
    {% set selected = respiratory_episodes.selected_model_names() %}
    {% set is_same = previous.get('base_settings') == respiratory_episodes.settings_of(now, false) if 'fct_ohio_paps' in selected
        else previous.get('settings') == respiratory_episodes.settings_of(now, true) %}
    {% set keeps_marts = is_same and 'stg_medical_claim_rows' not in selected %}
    {% do respiratory_episodes.write_build_status('running', keeps_marts and previous.get('status') == 'passed') %}
    {% for relation in respiratory_episodes.mart_relations() if relation.identifier in selected or not keeps_marts %}
        {% do adapter.drop_relation(relation) %}
    {% endfor %}
    {% do adapter.commit() %}
{% endmacro %}


{% macro finish_build(results) %}
    {% if not respiratory_episodes.builds_project_models() %}
        {{ return('') }}
    {% endif %}
    {% set started = respiratory_episodes.read_build_status() %}
    {% if started.get('invocation_id') != invocation_id %}
        {{ return('') }}
    {% endif %}
    {% set own = results | selectattr('node.package_name', 'eq', 'respiratory_episodes') | list %}
    {% set passed = own | selectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | map(attribute='node.unique_id') | list %}
    {# An ephemeral model has no result of its own, nor has the test of a measure that is off. #}
    {% set unfinished = respiratory_episodes.project_nodes(['model', 'test']) | rejectattr('config.materialized', 'eq', 'ephemeral')
        | selectattr('config.enabled') | rejectattr('unique_id', 'in', passed) | list %}
    {% if passed | length < own | length %}
        {% set status = 'failed' %}
    {% elif not unfinished or (started.follows_passed_build and flags.WHICH == 'build') %}
        {% set status = 'passed' %}
    {% else %}
        {% set status = 'partial' %}
    {% endif %}
    {% do respiratory_episodes.write_build_status(status, started.follows_passed_build) %}
    {% do adapter.commit() %}
{% endmacro %}


{% macro read_build_status() %}
    {% set place = respiratory_episodes.mart_place() %}
    {% set relation = adapter.get_relation(place.database, place.schema, 'rpt_build_status') %}
    {% set table = run_query('select * from ' ~ relation) if relation else none %}
    {{ return(dict(zip(table.column_names, table.rows[0])) if table and table.rows else {}) }}
{% endmacro %}


{% macro write_build_status(status, follows_passed_build) %}
    {% set place = respiratory_episodes.mart_place() %}
    {% set relation = api.Relation.create(place.database, place.schema, 'rpt_build_status', type='table') %}
    {% set literal = respiratory_episodes.text_literal %}
    {% set variables = respiratory_episodes.build_variables() %}
    {% call statement('write_build_status', auto_begin=true) %}
        drop table if exists {{ relation }}
    {% endcall %}
    {% do run_query(
        'create table ' ~ relation ~ " as select '" ~ status ~ "' as status, '" ~ invocation_id ~ "' as invocation_id, '"
        ~ run_started_at.isoformat(timespec='seconds') ~ "' as started_at, '" ~ dbt_version ~ "' as dbt_version, "
        ~ literal(tojson(variables, sort_keys=true)) ~ ' as variables, '
        ~ literal(respiratory_episodes.settings_of(variables, true)) ~ ' as settings, '
        ~ literal(respiratory_episodes.settings_of(variables, false)) ~ ' as base_settings, '
        ~ (follows_passed_build | lower) ~ ' as follows_passed_build'
    ) %}
    {% do adapter.cache_added(relation) %}
{% endmacro %}
