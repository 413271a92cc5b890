-- The regression of normalized spend on the risk factors, for each condition without the user's coefficients.
-- 2.3.8: a clinical factor, which is one with a code list, must be positive and significant. Age bands are not tested.
{{ config(enabled=measure_is_on('ohio')) }}

with outcomes as (
    select
        episodes.episode_id,
        episodes.condition as stratum,
        spend.normalized_spend as outcome,
        parameters.minimum_factor_episodes,
        parameters.p_value_limit
    from {{ ref('int_ohio_fitting_episodes') }} as episodes
    inner join {{ ref('int_ohio_episode_spend') }} as spend on episodes.episode_id = spend.episode_id
    inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
    where parameters.average_risk_neutral_spend is null
),

counted_factors as (
    select
        factors.episode_id,
        factors.risk_factor as term,
        factors.factor_number as term_order,
        factors.is_clinical as is_dropped_if_negative,
        count(*) over (partition by factors.condition, factors.factor_number) >= outcomes.minimum_factor_episodes
            as has_enough_episodes
    from {{ ref('int_ohio_episode_risk_factors') }} as factors
    inner join outcomes on factors.episode_id = outcomes.episode_id
),

episode_terms as (
    select * from counted_factors
    where has_enough_episodes
)

{{ cross_products('ohio', 'outcomes', 'episode_terms', p_value_limit='outcomes.p_value_limit') }}
