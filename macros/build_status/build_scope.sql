{# What a run covers, and what it was asked for. #}

{% macro project_nodes(resource_types) %}
    {{ return(
        graph.nodes.values() | selectattr('package_name', 'eq', 'respiratory_episodes') | selectattr('resource_type', 'in', resource_types) | list
    ) }}
{% endmacro %}


{% macro selected_model_names() %}
    {{ return(
        respiratory_episodes.project_nodes(['model']) | selectattr('unique_id', 'in', selected_resources) | map(attribute='name') | list
    ) }}
{% endmacro %}


{% macro builds_project_models() %}
    {{ return(execute and flags.WHICH in ('build', 'run') and respiratory_episodes.selected_model_names() | length > 0) }}
{% endmacro %}


{# A node whose database and schema are the marts'. #}
{% macro mart_place() %}
    {{ return(graph.nodes['model.respiratory_episodes.rpt_configuration']) }}
{% endmacro %}


{# The marts that exist, whether or not their measure is on. #}
{% macro mart_relations() %}
    {% set place = respiratory_episodes.mart_place() %}
    {% set names = respiratory_episodes.project_nodes(['model']) | selectattr('config.access', 'eq', 'public') | map(attribute='name') | list %}
    {% set relations = [] %}
    {% for name in (names + respiratory_episodes.measure_marts()) | unique %}
        {% do relations.append(adapter.get_relation(place.database, place.schema, name)) %}
    {% endfor %}
    {{ return(relations | select | list) }}
{% endmacro %}


{% macro build_variables() %}
    {% set variables = {} %}
    {% for name in respiratory_episodes.variable_names() %}
        {% set value = respiratory_episodes.mips_measure() if name == 'mips_measure' else respiratory_episodes.typed_var(name) %}
        {% if value is not none %}
            {% do variables.update({name: value | string if name.endswith('_start_date') else value}) %}
        {% endif %}
    {% endfor %}
    {{ return(variables) }}
{% endmacro %}


{# A fingerprint of the variables, with or without the parameters that only Ohio's sharing step reads. #}
{% macro settings_of(variables, with_sharing) %}
    {% set sharing = [] if with_sharing else [
        'acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit', 'gain_share_proportion',
        'risk_share_proportion', 'quality_metric_01_threshold', 'quality_metric_02_threshold', 'acceptable_percentile',
        'commendable_percentile', 'gain_sharing_limit_percentile', 'minimum_paps_to_derive',
    ] %}
    {% set ohio = [] %}
    {% for condition, given in respiratory_episodes.user_parameters('ohio').items() %}
        {% for parameter, value in given | dictsort if parameter not in sharing %}
            {% do ohio.append([condition, parameter, value]) %}
        {% endfor %}
    {% endfor %}
    {{ return('md5 ' ~ local_md5(tojson(dict(variables, ohio_parameters=ohio), sort_keys=true))) }}
{% endmacro %}
