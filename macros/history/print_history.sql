{# Says which kept periods this build replaced, and which it would not. `episodes run` repeats these lines. #}
{% macro print_history(results) %}
    {% for result in results if execute and result.node.name == 'kept_periods' and result.status == 'success' %}
        {% set rows = run_query(
            'select period_id, reason_not_kept from ' ~ graph.nodes[respiratory_episodes.model_id('int_periods_to_keep')].relation_name
            ~ " where is_replacement and invocation_id = '" ~ invocation_id ~ "' order by period_id"
        ) %}
        {% set periods = {} %}
        {% for period_id, reason in rows %}
            {% do periods.setdefault(reason, []).append(period_id) %}
        {% endfor %}
        {% for reason, ids in periods.items() %}
            {% do print('History: ' ~ ids | join(', ') ~ (
                ' NOT replaced, since ' ~ reason ~ '. docs/running.md says how to forget a period.' if reason else ' replaced by this build.'
            )) %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
