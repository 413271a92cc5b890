-- The twelve months that each condition's coefficients and outlier threshold are derived from: the baseline year
-- where the claims cover it and enough of its episodes pass the other 16 exclusions, else the period itself.
{{ config(enabled=measure_is_on('ohio')) }}

with baseline as (
    select * from {{ ref('int_ohio_baseline') }}
),

counts as (
    select
        episodes.condition,
        count(*) filter (where episodes.episode_end_date between baseline.start_date and baseline.end_date)
            as baseline_count,
        count(*) filter (where episodes.is_in_period) as period_count
    from {{ ref('int_ohio_episodes') }} as episodes
    cross join baseline
    inner join {{ ref('int_ohio_rule_exclusions') }} as exclusions on episodes.episode_id = exclusions.episode_id
    where not exclusions.is_excluded_by_rule
    group by episodes.condition
),

choices as (
    select
        parameters.condition,
        baseline.start_date,
        baseline.end_date,
        coalesce(counts.baseline_count, 0) as baseline_count,
        coalesce(counts.period_count, 0) as period_count,
        baseline.is_covered and coalesce(counts.baseline_count, 0) >= parameters.minimum_episodes_to_derive as is_usable
    from {{ ref('int_ohio_parameters') }} as parameters
    cross join baseline
    left join counts on parameters.condition = counts.condition
)

select
    condition,
    case when is_usable then 'baseline' else 'period' end as basis,
    case when is_usable then start_date else {{ period_start() }} end as start_date,
    case when is_usable then end_date else {{ period_end() }} end as end_date,
    case when is_usable then baseline_count else period_count end as episode_count,
    baseline_count as baseline_episode_count
from choices
