-- 4.9: the user's acceptable threshold and gain sharing limit, else percentiles of PAPs' average adjusted spend.
-- The commendable percentile is null unless the user asks for one. A condition with too few PAPs has no row.
{{ config(enabled=measure_is_on('ohio')) }}

with parameters as (
    select * from {{ ref('int_ohio_parameters') }}
),

paps as (
    select
        parameters.*,
        standings.basis,
        standings.compared_spend
    from {{ ref('int_ohio_pap_standings') }} as standings
    inner join parameters on standings.condition = parameters.condition
    where standings.sets_thresholds
),

percentiles as (
    {{ exact_percentiles('paps', 'compared_spend', ['condition', 'basis'], {
        'acceptable_threshold': 'acceptable_percentile',
        'commendable_threshold': 'commendable_percentile',
        'gain_sharing_limit': 'gain_sharing_limit_percentile',
    }) }}
)

select
    parameters.condition,
    {% for threshold in ['acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit'] %}
        coalesce(parameters.{{ threshold }}, cast(percentiles.{{ threshold }} as decimal(18, 6))) as {{ threshold }},
    {% endfor %}
    percentiles.basis
from parameters
inner join percentiles on parameters.condition = percentiles.condition
