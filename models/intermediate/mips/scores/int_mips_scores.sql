-- 4.8: the mean of observed over expected, weighted by assigned days, times the national average.
{{ config(enabled=measure_is_on('mips')) }}

with ratios as (
    select
        score_level,
        tin,
        npi,
        count(*) as episode_count,
        count(*) - count(cost_ratio) as episodes_without_ratio,
        sum(assigned_days) as assigned_days,
        {{ exact_mean('case when expected_cost is not null then winsorized_cost end') }} as mean_observed_cost,
        {{ exact_mean('expected_cost') }} as mean_expected_cost,
        {{ exact_sum('cost_ratio * assigned_days') }}
        / nullif(sum(assigned_days) filter (where cost_ratio is not null), 0) as cost_ratio
    from {{ ref('int_mips_scored_episodes') }}
    group by score_level, tin, npi
)

select
    ratios.*,
    averages.national_average_cost,
    averages.national_average_source,
    {{ to_cents('ratios.cost_ratio * averages.national_average_cost') }} as score,
    ratios.episode_count - ratios.episodes_without_ratio >= parameters.case_minimum as has_case_minimum
from ratios
inner join {{ ref('int_mips_national_averages') }} as averages on ratios.score_level = averages.score_level
cross join {{ ref('int_mips_parameters') }} as parameters
