-- 4.8: a risk factor holds when the patient's age is in its range, if it has one, and a code of its list, if it
-- has one, is in the episode or the year before.
{{ config(enabled=measure_is_on('ohio')) }}

select distinct
    episodes.episode_id,
    episodes.condition,
    factors.factor_number,
    factors.risk_factor,
    factors.list_role is not null as is_clinical
from {{ ref('int_ohio_episodes') }} as episodes
inner join {{ configured('ohio_risk_factors') }} as factors on episodes.condition = factors.condition
left join {{ ref('int_ohio_episode_evidence') }} as evidence
    on episodes.episode_id = evidence.episode_id and factors.list_role = evidence.list_role
where
    (factors.min_age is null or episodes.member_age >= factors.min_age)
    and (factors.max_age is null or episodes.member_age <= factors.max_age)
    and (factors.list_role is null or evidence.is_in_episode or evidence.days_before <= factors.lookback_days)
