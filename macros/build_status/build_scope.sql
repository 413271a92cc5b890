{# What a run covers, and how the project's nodes hang together. #}

{% macro project_nodes(resource_types) %}
    {{ return(
        graph.nodes.values() | selectattr('package_name', 'eq', 'respiratory_episodes') | selectattr('resource_type', 'in', resource_types)
        | selectattr('config.enabled') | list
    ) }}
{% endmacro %}


{# The models and data tests that a whole build runs, by id. An ephemeral model does not run. #}
{% macro runnable_nodes() %}
    {% set nodes = {} %}
    {% for node in respiratory_episodes.project_nodes(['model', 'test']) if node.config.materialized != 'ephemeral' %}
        {% do nodes.update({node.unique_id: node}) %}
    {% endfor %}
    {{ return(nodes) }}
{% endmacro %}


{% macro model_id(name) %}
    {{ return('model.respiratory_episodes.' ~ name) }}
{% endmacro %}


{# The given nodes and all that is built from them, as the keys of a dictionary. #}
{% macro with_descendants(ids) %}
    {% set children = {} %}
    {% for node in respiratory_episodes.project_nodes(['model', 'test']) %}
        {% for parent in node.depends_on.nodes %}
            {% do children.setdefault(parent, []).append(node.unique_id) %}
        {% endfor %}
    {% endfor %}
    {{ return(respiratory_episodes.reached_from(ids, children)) }}
{% endmacro %}


{% macro reached_from(starts, neighbours) %}
    {% set queue = starts | list %}
    {% set reached = {}.fromkeys(queue) %}
    {% for name in queue %}
        {% for neighbour in neighbours.get(name, []) if neighbour not in reached %}
            {% do reached.update({neighbour: none}) %}
            {% do queue.append(neighbour) %}
        {% endfor %}
    {% endfor %}
    {{ return(reached) }}
{% endmacro %}


{# The project's tables and views that a node reads, as opposed to those that wait_for_checks makes it wait for. #}
{% macro models_read_by(node) %}
    {% set ids = [] %}
    {% set prefix = respiratory_episodes.model_id('stg_' if node.name == 'fct_rejected_claim_lines' else '') %}
    {% for id in node.depends_on.nodes if id.startswith(prefix) and id != respiratory_episodes.model_id('int_checks_passed') %}
        {% set parent = graph.nodes[id] %}
        {% do ids.extend(respiratory_episodes.models_read_by(parent) if parent.config.materialized == 'ephemeral' else [id]) %}
    {% endfor %}
    {{ return(ids) }}
{% endmacro %}


{# A table that hooks keep, in the schema of the given model. #}
{% macro table_beside(model_name, identifier) %}
    {% set place = graph.nodes[respiratory_episodes.model_id(model_name)] %}
    {{ return(api.Relation.create(place.database, place.schema, identifier, type='table')) }}
{% endmacro %}


{# Nothing, where the table does not exist. #}
{% macro rows_of(relation, columns='*') %}
    {% set exists = adapter.get_relation(relation.database, relation.schema, relation.identifier) %}
    {{ return(run_query('select ' ~ columns ~ ' from ' ~ relation).rows if exists else []) }}
{% endmacro %}


{# dbt makes only the schemas of the models that are selected. #}
{% macro replace_table(relation, query) %}
    {% if not adapter.get_relation(relation.database, relation.schema, relation.identifier) %}
        {% do adapter.create_schema(relation.without_identifier()) %}
    {% endif %}
    {% call statement('replace_table', auto_begin=true) %}
        drop table if exists {{ relation }}
    {% endcall %}
    {% do run_query('create table ' ~ relation ~ ' as ' ~ query) %}
    {% do adapter.cache_added(relation) %}
{% endmacro %}
