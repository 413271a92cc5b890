-- Each scored episode in dollars, so that its weighted mean is the provider's score.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select
    'mips_' || episodes.score_level as program,
    'mips' as measure,
    'all' as peer_group,
    coalesce(episodes.npi, episodes.tin) as provider_id,
    episodes.tin,
    cast(null as string) as payer,
    episodes.episode_id,
    windows.person_id,
    windows.episode_start_date,
    windows.episode_end_date,
    cast(windows.episode_days as double) / 365 as exposure,
    cast(episodes.expected_cost as double) as risk,
    episodes.stratum,
    episodes.assigned_days as weight,
    episodes.cost_ratio * scores.national_average_cost as value,
    scores.has_case_minimum as is_ranked
from {{ ref('int_mips_scored_episodes') }} as episodes
inner join {{ ref('int_mips_episodes') }} as windows on episodes.episode_id = windows.episode_id
inner join {{ ref('int_mips_scores') }} as scores
    on episodes.tin = scores.tin and episodes.npi is not distinct from scores.npi
where episodes.cost_ratio is not null
