{# Which models and tests a change of settings leaves out of date. It errs on the side of too many. #}

{% macro is_sharing_setting(name) %}
    {{ return(name.startswith('ohio_parameters.') and name.split('.')[-1] in respiratory_episodes.sharing_parameters()) }}
{% endmacro %}


{# The models of the selector ohio_sharing. #}
{% macro sharing_models() %}
    {% set id = respiratory_episodes.model_id %}
    {% set ids = [id('int_parameters'), id('int_ohio_parameters')] %}
    {% for descendant in respiratory_episodes.with_descendants([id('int_ohio_pap_standings')]) if descendant.startswith('model.') %}
        {% do ids.append(descendant) %}
    {% endfor %}
    {{ return(ids) }}
{% endmacro %}


{# For any settings but those of sharing. A file or parameter comes in wherever its seed is read. #}
{% macro touched_nodes(setting_names) %}
    {% set readers, variables = [], [] %}
    {% for name in setting_names %}
        {% if '.' in name %}
            {% do readers.append('seed.respiratory_episodes.' ~ name.split('/')[-1].split('.')[0]) %}
        {% endif %}
        {% if not name.endswith('.csv') %}
            {% do variables.append(name.split('.')[0]) %}
        {% endif %}
    {% endfor %}
    {{ return(respiratory_episodes.with_descendants(readers + respiratory_episodes.readers_of(variables) if variables else readers)) }}
{% endmacro %}


{# The nodes whose code, or any macro that it calls, quotes a variable's name or its name less the measure. #}
{% macro readers_of(variables) %}
    {% set names = variables | list %}
    {% for variable in variables if variable.split('_')[0] in respiratory_episodes.measure_names() %}
        {% do names.append(variable[variable.index('_'):]) %}
    {% endfor %}
    {% set quoted = '[\'"](' ~ names | join('|') ~ ')[\'"]' %}

    {% set sources = {} %}
    {% for node in respiratory_episodes.project_nodes(['model', 'test']) %}
        {% do sources.update({node.unique_id: node.raw_code ~ node.get('test_metadata', '')}) %}
    {% endfor %}
    {% set nodes = sources | list %}
    {% for name, callable in respiratory_episodes.items() %}
        {# Should dbt stop showing a macro's source, the macro counts as reading the variable. #}
        {% do sources.update({name: callable.macro.macro_sql if callable.macro is defined and callable.macro.macro_sql is string else "'" ~ names[0] ~ "'"}) %}
    {% endfor %}

    {% set callers, quoters = {}, [] %}
    {% for caller, source in sources.items() %}
        {% if modules.re.search(quoted, source) %}
            {% do quoters.append(caller) %}
        {% endif %}
        {% for called in modules.re.findall('(?<=respiratory_episodes[.])\\w+|\\b\\w+(?=[(])', source) | unique if called in sources %}
            {% do callers.setdefault(called, []).append(caller) %}
        {% endfor %}
        {% if '__' in caller and caller not in nodes %}
            {% do callers.setdefault(caller, []).append(caller.split('__', 1)[1]) %}
        {% endif %}
    {% endfor %}
    {{ return(respiratory_episodes.reached_from(quoters, callers) | select('in', nodes) | list) }}
{% endmacro %}
