-- 4.8: the dollar figure that turns a ratio into a score. By default it is this population's mean winsorized
-- cost, each attributed episode counted once, or a saved model's. `mips_national_average` substitutes another.
-- Points never use a local average, since their cut-offs are national.
{{ config(enabled=measure_is_on('mips')) }}

{% set choice = var('mips_national_average') %}
{% set averages = {
    'population': 'coalesce(saved.value, population.average_cost)', 'published': 'published.average_cost',
} %}

with episodes as (
    select distinct
        score_level,
        episode_id,
        winsorized_cost
    from {{ ref('int_mips_scored_episodes') }}
),

population as (
    select
        score_level,
        {{ exact_mean('winsorized_cost') }} as average_cost
    from episodes
    group by score_level
)

select
    population.score_level,
    case
        when {{ choice == 'population' }} and saved.value is not null then 'saved_model'
        else '{{ choice if choice in averages else "user" }}'
    end as national_average_source,
    cast({{ averages.get(choice, choice | float) }} as double) as national_average_cost,
    cast({{ 'published.average_cost' if choice in averages else choice | float }} as double) as benchmark_average,
    '{{ "published" if choice in averages else "user" }}_average' as benchmark_average_source,
    {{ choice in averages }} and published.copied_from_year is not null as is_provisional
from population
left join {{ configured('saved_risk_model') }} as saved
    on saved.measure = 'mips' and saved.item_kind = 'average' and population.score_level = saved.item
left join {{ published_figures('mips_national_averages') }} as published
    on population.score_level = published.score_level
