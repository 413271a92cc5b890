-- Section 1, step 4: the measure population, with cost winsorized at its 2nd and 98th percentiles.
{{ config(enabled=measure_is_on('abms')) }}

with episodes as (
    select
        episodes.*,
        'all' as population,
        parameters.low_cost_percentile,
        parameters.high_cost_percentile,
        (
            select sum(costs.cost) from {{ ref('int_abms_category_costs') }} as costs
            where costs.episode_id = episodes.episode_id
        ) as observed_cost
    from {{ ref('int_abms_episodes') }} as episodes
    cross join {{ ref('int_abms_parameters') }} as parameters
    where not exists (
        select 1 from {{ ref('int_abms_exclusions') }} as exclusions
        where exclusions.episode_id = episodes.episode_id
    )
),

own_limits as (
    {{ exact_percentiles('episodes', 'observed_cost', ['population'], {
        'low_limit': 'low_cost_percentile', 'high_limit': 'high_cost_percentile',
    }) }}
),

limits as (
    select
        {% for name in ['low_limit', 'high_limit'] %}
            coalesce(max(case when saved.item = '{{ name }}' then saved.value end), max(own_limits.{{ name }}))
                as {{ name }},
        {% endfor %}
        own_limits.population
    from own_limits
    left join {{ configured('saved_risk_model') }} as saved on saved.measure = 'abms'
    group by own_limits.population
)

select
    episodes.episode_id,
    episodes.person_id,
    episodes.age,
    episodes.sex,
    episodes.age_stratum,
    episodes.observed_cost,
    limits.low_limit,
    limits.high_limit,
    cast(least(greatest(episodes.observed_cost, limits.low_limit), limits.high_limit) as decimal(18, 6))
        as winsorized_cost
from episodes
cross join limits
