{{ config(enabled=measure_is_on('ohio')) }}

select
    factors.episode_id,
    factors.factor_number,
    factors.risk_factor,
    {{ is_sensitive_factor('ohio', joined_key(['factors.condition', 'factors.factor_number'])) }} as is_sensitive
from {{ ref('int_ohio_episode_risk_factors') }} as factors
inner join {{ ref('int_ohio_episodes') }} as episodes on factors.episode_id = episodes.episode_id
where {{ is_reported_payer('episodes.payer') }}
