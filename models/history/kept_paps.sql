-- Without Ohio this adds no rows, and still needs its columns. fct_pap_history declares them.
{% set columns = graph.nodes[model_id('fct_pap_history')].columns.values() if execute else [] %}
{% set of_the_period = [
    'period_id', 'period_start_date', 'period_end_date', 'fitness', 'configuration_hash', 'is_comparable',
] %}

select
    periods.period_id,
    {% for column in columns if column.name not in of_the_period %}
        cast({{ 'paps.' ~ column.name if measure_is_on('ohio') else 'null' }} as {{ column.data_type }})
            as {{ column.name }},
    {% endfor %}
    periods.invocation_id
from {{ periods_to_keep() }} as periods
{% if measure_is_on('ohio') %}
    cross join {{ ref('fct_ohio_paps') }} as paps
{% endif %}
where periods.measure = 'ohio'
