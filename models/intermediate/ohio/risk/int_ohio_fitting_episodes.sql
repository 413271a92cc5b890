-- The episodes that missing coefficients and outlier thresholds are derived from: those that end in the months of
-- derivation and pass the other 16 exclusions, for a condition that has enough of them.
{{ config(enabled=measure_is_on('ohio')) }}

select
    episodes.episode_id,
    episodes.condition
from {{ ref('int_ohio_episodes') }} as episodes
inner join {{ ref('int_ohio_rule_exclusions') }} as exclusions on episodes.episode_id = exclusions.episode_id
inner join {{ ref('int_ohio_derivation') }} as derivation on episodes.condition = derivation.condition
inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
where
    episodes.episode_end_date between derivation.start_date and derivation.end_date
    and not exclusions.is_excluded_by_rule
    and derivation.episode_count >= parameters.minimum_episodes_to_derive
