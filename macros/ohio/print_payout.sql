{# Says what the programme pays, at the end of a build that worked it out. #}
{% macro print_ohio_payout(results) %}
    {% for result in results if execute and result.node.name == 'rpt_ohio_payout' and result.status == 'success' %}
        {% for condition, gain, risk, net in run_query(
            'select condition, gain_amount, abs(risk_amount), net_amount from ' ~ result.node.relation_name
            ~ ' where net_amount is not null order by condition'
        ) %}
            {% do print('Ohio {}: gain shares ${:,.2f}, risk shares ${:,.2f}, net payout {}${:,.2f}.'.format(
                condition, gain, risk, '-' if net < 0 else '', net | abs
            )) %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
