{# A misspelt variable would leave its default in force unnoticed. #}
{% macro check_variable_names() %}
    {% set known = respiratory_episodes.variable_names() %}
    {% set typed = invocation_args_dict.get('vars') or {} %}
    {% set is_own_project = project_name == 'respiratory_episodes' %}
    {% set filed = respiratory_episodes.filed_variables() %}
    {% for name in (typed | list + filed | list) | map('string') if name not in known + ['lint_all_formats'] and not name.startswith('analysis_') %}
        {% set meant = respiratory_episodes.nearest_name(name, known) %}
        {# A parent project has variables of its own. One is a slip if it is nearly ours, stands in its place, and is not read. #}
        {% if (is_own_project and name in typed) or (
            execute and meant and meant not in (typed if name in typed else filed) and not respiratory_episodes.is_read_by_parent(name)
        ) %}
            {% do respiratory_episodes.stop(
                "Unknown variable '" ~ name ~ "'. " ~ ('Did you mean ' ~ meant ~ '?' if meant else 'The variables are ' ~ known | join(', ') ~ '.')
            ) %}
        {% endif %}
    {% endfor %}
{% endmacro %}


{# The variables in the root project's dbt_project.yml that reach this package. #}
{% macro filed_variables() %}
    {% set filed = adapter.config.vars.vars if adapter.config is defined and adapter.config.vars.vars is mapping else {} %}
    {{ return(dict(filed.items() | rejectattr(0, 'eq', 'respiratory_episodes'), **(filed.get('respiratory_episodes') or {}))) }}
{% endmacro %}


{% macro is_read_by_parent(name) %}
    {% set sources = [adapter.config.models | string] %}
    {% for node in graph.nodes.values() | list + graph.sources.values() | list if node.package_name != 'respiratory_episodes' %}
        {% do sources.append(node | string) %}
    {% endfor %}
    {% for key, macros in context.items() if key != 'respiratory_episodes' and macros is mapping %}
        {% for callable in macros.values() if callable.macro is defined and callable.macro.macro_sql is string %}
            {% do sources.append(callable.macro.macro_sql) %}
        {% endfor %}
    {% endfor %}
    {{ return(modules.re.search('var\\s*[(][\\s\\\\\'"]+' ~ modules.re.escape(name) ~ '\\b', sources | join(' ')) is not none) }}
{% endmacro %}


{# The known name that is fewest letters away, if that is two or fewer. #}
{% macro nearest_name(name, known) %}
    {% set near = [] %}
    {% for other in known if (other | length - name | length) | abs <= 2 %}
        {% set rows = [range(other | length + 1) | list] %}
        {% for letter in name | lower %}
            {% set above, row = rows[-1], [loop.index] %}
            {% for other_letter in other %}
                {% do row.append([above[loop.index] + 1, row[-1] + 1, above[loop.index0] + (letter != other_letter)] | min) %}
            {% endfor %}
            {% do rows.append(row) %}
        {% endfor %}
        {% do near.append((rows[-1][-1], other)) if rows[-1][-1] <= 2 %}
    {% endfor %}
    {{ return((near | sort | first)[1] if near else none) }}
{% endmacro %}
