{# No mart is replaced until the settings and the input have passed their checks, and then none is left stale. #}

{# The ids of the marts that describe the latest build alone. The history outlives it. #}
{% macro period_marts() %}
    {% set ids = [] %}
    {% for node in respiratory_episodes.project_nodes(['model']) if node.config.access == 'public' and not node.name.endswith('_history') %}
        {% do ids.append(node.unique_id) %}
    {% endfor %}
    {{ return(ids) }}
{% endmacro %}


{% macro standing_marts() %}
    {{ return(respiratory_episodes.period_marts() | select('in', respiratory_episodes.this_build().standing) | list) }}
{% endmacro %}


{# Every mart's pre-hook. The rejected rows are wanted most when there are too many of them to go on. #}
{% macro wait_for_checks() %}
    {% if model.name == 'fct_rejected_claim_lines' %}
        {% do respiratory_episodes.checked_configuration() %}
    {% elif not model.name.endswith('_history') %}
        {% do ref('int_checks_passed') %}
    {% endif %}
{% endmacro %}


{# What the tests of the configuration read, short of the input. A model that depends on all of it waits for them. #}
{% macro checked_configuration() %}
    {% for name in respiratory_episodes.configurable_tables() + ['int_list_fingerprints'] %}
        -- depends_on: {{ ref(name) }}
    {% endfor %}
    {% for measure in respiratory_episodes.measure_names() if respiratory_episodes.measure_is_on(measure) %}
        -- depends_on: {{ ref('int_' ~ measure ~ '_parameters') }}
    {% endfor %}
{% endmacro %}


{# If the run builds any results, drops the marts that it will rebuild or leave out of date, of any measure. #}
{% macro clear_marts() %}
    {% set build = respiratory_episodes.this_build() %}
    {% set marts = respiratory_episodes.period_marts() if build else [] %}
    {% set rejections = respiratory_episodes.model_id('fct_rejected_claim_lines') %}
    {% if not marts | select('in', build.get('selected', [])) | reject('eq', rejections) | list %}
        {{ return('') }}
    {% endif %}
    {% do build.update({'has_cleared_marts': true}) %}
    {% for name in (marts | map('replace', respiratory_episodes.model_id(''), '') | list + respiratory_episodes.measure_marts()) | unique %}
        {% set id = respiratory_episodes.model_id(name) %}
        {% if id not in build.standing and not (id == rejections and id in build.selected) %}
            {% set place = respiratory_episodes.table_beside('rpt_configuration', name) %}
            {% set relation = adapter.get_relation(place.database, place.schema, name) %}
            {% do build.ledger.pop(id, none) %}
            {% do adapter.drop_relation(relation) if relation %}
        {% endif %}
    {% endfor %}
    {% do respiratory_episodes.write_ledger(build.ledger, build.selected) %}
{% endmacro %}
