-- Each valid episode of the period, whose mean adjusted spend is the PAP's score.
-- The DBR has no strata, so the risk score to the nearest fifth stands in.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

select
    'ohio_' || episodes.condition as program,
    'ohio' as measure,
    'all' as peer_group,
    episodes.pap_id as provider_id,
    cast(null as string) as tin,
    episodes.payer,
    episodes.episode_id,
    episodes.person_id,
    episodes.episode_start_date,
    episodes.episode_end_date,
    cast(1 as double) as exposure,
    -episodes.risk_score as risk,
    concat('risk_', cast(floor(episodes.risk_score * 5 + 0.5) as integer)) as stratum,
    1 as weight,
    cast(episodes.adjusted_spend as double) as value,
    count(*) over (partition by episodes.condition, episodes.payer, episodes.pap_id)
    >= parameters.minimum_valid_episodes as is_ranked
from {{ ref('fct_ohio_episodes') }} as episodes
inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
where episodes.is_in_period and not episodes.is_excluded and episodes.pap_id is not null
