{#
    The table rpt_build_status says whether the marts belong together and passed their tests. Hooks keep it, so that
    it is right even when models fail or the build is killed.
#}

{# The plan of the run under way, which its hooks and models share. Empty outside a build. #}
{% macro this_build() %}
    {{ return(graph.get('respiratory_episodes_build', {}) if execute else {}) }}
{% endmacro %}


{% macro start_build() %}
    {% set selected = respiratory_episodes.selected_nodes() if execute and flags.WHICH in ('build', 'run') else {} %}
    {% if 'model.respiratory_episodes.' not in selected | join(' ') %}
        {{ return('') }}
    {% endif %}
    {% do respiratory_episodes.check_history_format() %}
    {% set build = respiratory_episodes.plan_build(selected) %}
    {% set earlier = respiratory_episodes.read_build_status() %}
    {% set unselected = respiratory_episodes.runnable_nodes() | reject('in', build.selected) | list %}
    {% set is_sampled = invocation_args_dict.get('empty') or invocation_args_dict.get('sample') %}
    {% do build.update({
        'earlier_status': earlier,
        'is_sampled': is_sampled,
        'is_whole': not is_sampled and not unselected | reject('in', build.standing) | list,
        'follows_passed_build': earlier.get('status') == 'passed' and respiratory_episodes.model_id('stg_medical_claim_rows') in build.standing,
    }) %}
    {% do graph.update({'respiratory_episodes_build': build}) %}
    {% do respiratory_episodes.write_ledger(build.ledger, selected) %}
    {% do respiratory_episodes.write_build_status(respiratory_episodes.status_row('running')) %}
    {% if respiratory_episodes.model_id('int_checks_passed') not in build.selected %}
        {% do respiratory_episodes.clear_marts() %}
    {% endif %}
    {% do adapter.commit() %}
{% endmacro %}


{# Every model's pre-hook. `dbt retry` may take up a build that others have followed since. #}
{% macro stop_unless_planned() %}
    {% if execute and flags.WHICH in ('build', 'run') and not selected_resources
        and model.unique_id not in respiratory_episodes.this_build().get('selected', []) %}
        {% do respiratory_episodes.stop('The warehouse has been built since the run that this retries. Use `dbt build` instead.') %}
    {% endif %}
{% endmacro %}


{% macro finish_build(results) %}
    {% set build = respiratory_episodes.this_build() %}
    {% if not build %}
        {{ return('') }}
    {% endif %}
    {% set own = results | selectattr('node.package_name', 'eq', 'respiratory_episodes') | list %}
    {% set passed = own | selectattr('status', 'in', ['success', 'pass', 'warn', 'no-op']) | map(attribute='node.unique_id') | list %}
    {% set has_failed = passed | length < own | length or build.selected | reject('in', passed) | list | length > 0 %}
    {# Only a whole build adds to the history, so any other leaves that still to do. #}
    {% set still_to_do = [] if build.is_whole else [respiratory_episodes.model_id('int_periods_to_keep')] %}
    {% set done = [] if build.is_sampled else passed | select('in', build.selected) | reject('in', still_to_do) %}
    {% do respiratory_episodes.write_ledger(dict(build.ledger, **{}.fromkeys(done, build.settings)), build.selected | reject('in', passed)) %}

    {% set gate = respiratory_episodes.model_id('int_checks_passed') %}
    {% set stopped_at_checks = gate in build.selected and gate not in passed %}
    {% set marts_are_untouched = not build.get('has_cleared_marts') and not respiratory_episodes.period_marts() | select('in', passed) | list %}
    {% if build.is_whole and not has_failed %}
        {% set row = respiratory_episodes.status_row('passed') %}
    {% elif build.earlier_status and marts_are_untouched and (stopped_at_checks or not has_failed or not respiratory_episodes.standing_marts()) %}
        {% set row = build.earlier_status %}
        {% do print('The marts are still those of the build of ' ~ row.started_at ~ '.') if has_failed and row.status == 'passed' %}
    {% else %}
        {% set row = respiratory_episodes.status_row('failed' if has_failed else 'partial') %}
    {% endif %}
    {% do respiratory_episodes.write_build_status(row) %}
    {% do adapter.commit() %}
{% endmacro %}


{% macro status_row(status) %}
    {% set variables = respiratory_episodes.build_variables() %}
    {{ return({
        'status': status, 'invocation_id': invocation_id, 'started_at': run_started_at.isoformat(timespec='seconds'),
        'dbt_version': dbt_version, 'variables': tojson(variables, sort_keys=true),
        'settings': respiratory_episodes.settings_of(variables, true),
        'base_settings': respiratory_episodes.settings_of(variables, false),
        'follows_passed_build': respiratory_episodes.this_build().follows_passed_build,
    }) }}
{% endmacro %}


{% macro read_build_status() %}
    {% set rows = respiratory_episodes.rows_of(respiratory_episodes.table_beside('rpt_configuration', 'rpt_build_status')) %}
    {{ return(dict(rows[0].items()) if rows else {}) }}
{% endmacro %}


{% macro write_build_status(row) %}
    {% set relation = respiratory_episodes.table_beside('rpt_configuration', 'rpt_build_status') %}
    {% set descriptions = {
        'status': 'running, failed, partial or passed.',
        'invocation_id': 'The id that dbt gave the build.',
        'started_at': 'When the build started, in UTC.',
        'dbt_version': 'The version of dbt that ran it.',
        'variables': 'Its variables, as JSON.',
        'settings': 'A fingerprint of those variables.',
        'base_settings': 'The same, without the sharing parameters of Ohio.',
        'follows_passed_build': 'Whether it redid part of a build that had passed.',
    } %}
    {% set columns = [] %}
    {% for name, value in row.items() %}
        {% do columns.append((value | lower if value is boolean else respiratory_episodes.text_literal(value)) ~ ' as ' ~ name) %}
    {% endfor %}
    {% do respiratory_episodes.replace_table(relation, 'select ' ~ columns | join(', ')) %}
    {% if target.type == 'duckdb' %}
        {% do run_query('comment on table ' ~ relation ~ " is 'One row, on the build that the marts come from.'") %}
        {% for name in row if name in descriptions %}
            {% do run_query('comment on column ' ~ relation ~ '.' ~ name ~ " is '" ~ descriptions[name] ~ "'") %}
        {% endfor %}
    {% endif %}
{% endmacro %}
