{# Ends a build that made the verdict with it: each measure's worst, and every finding behind that. #}
{% macro print_verdict(results) %}
    {% for result in results if execute and result.node.name == 'rpt_measure_fitness' and result.status == 'success' %}
        {% set rows = run_query(
            'select measure, verdict, detail, remedy from ' ~ result.node.relation_name ~ ' order by verdict desc, check_name'
        ) %}
        {% set lines, verdicts = [''], [] %}
        {% for measure in respiratory_episodes.measure_names() if respiratory_episodes.measure_is_on(measure) %}
            {% set findings = rows | selectattr(0, 'eq', measure) | rejectattr(1, 'eq', 'ok') | list %}
            {% for _, verdict, detail, remedy in findings %}
                {% do lines.append(measure ~ ', ' ~ verdict ~ ': ' ~ detail ~ '\n    ' ~ remedy) %}
            {% endfor %}
            {% do verdicts.append(measure ~ ' ' ~ (findings[0][1] if findings else 'ok') ~ (' (' ~ respiratory_episodes.mips_measure() ~ ')') * (measure == 'mips')) %}
        {% endfor %}
        {% do print((lines + ['VERDICT on this input: ' ~ verdicts | join(', ') ~ '. rpt_measure_fitness has every check.']) | join('\n')) %}
    {% endfor %}
{% endmacro %}
