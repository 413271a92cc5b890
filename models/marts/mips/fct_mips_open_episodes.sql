{{ config(enabled=measure_is_on('mips')) }}

with costs as (
    select
        episode_id,
        cast(sum(included_amount) as decimal(18, 2)) as cost_so_far,
        max(service_date) as last_service_date
    from {{ ref('int_mips_episode_lines') }}
    where is_included
    group by episode_id
),

episodes as (
    select
        episodes.*,
        costs.last_service_date,
        coalesce(costs.cost_so_far, 0) as cost_so_far,
        {{ day_count('episodes.episode_start_date', 'episodes.as_of_date') }} as days_so_far
    from {{ ref('int_mips_costed_episodes') }} as episodes
    left join costs on episodes.episode_id = costs.episode_id
    where episodes.is_open
)

select
    episode_id,
    person_id,
    tin,
    as_of_date,
    episode_start_date,
    episode_end_date as projected_end_date,
    days_so_far,
    last_service_date,
    cost_so_far,
    {{ to_cents('cast(cost_so_far as double) * 365 / nullif(days_so_far, 0)') }} as scaled_cost_so_far,
    {{ mips_measure_value() }} as mips_measure
from episodes
