-- 4.7: the regression's prediction, raised to the stratum's 0.5th percentile where it is lower, then
-- renormalized to the mean that it had before.
{{ config(enabled=measure_is_on('mips')) }}

with coefficients as (
    select
        stratum,
        term,
        cast(coefficient as decimal(30, 10)) as coefficient
    from {{ ref('int_mips_regression') }}
    where dropped_reason is null
),

predictions as (
    select
        episode_terms.episode_id,
        episode_terms.stratum,
        parameters.expected_floor_percentile,
        cast(sum(coefficients.coefficient) as double) as predicted_cost
    from {{ ref('int_mips_episode_terms') }} as episode_terms
    inner join coefficients on episode_terms.stratum = coefficients.stratum and episode_terms.term = coefficients.term
    cross join {{ ref('int_mips_parameters') }} as parameters
    group by episode_terms.episode_id, episode_terms.stratum, parameters.expected_floor_percentile
),

floors as (
    {{ exact_percentiles('predictions', 'predicted_cost', ['stratum'], {
        'expected_floor': 'expected_floor_percentile',
    }) }}
),

floored as (
    select
        predictions.*,
        saved.floor_factor as saved_factor,
        coalesce(saved.expected_floor, floors.expected_floor) as expected_floor,
        greatest(predictions.predicted_cost, coalesce(saved.expected_floor, floors.expected_floor)) as floored_cost
    from predictions
    inner join floors on predictions.stratum = floors.stratum
    left join {{ ref('int_mips_saved_strata') }} as saved on predictions.stratum = saved.stratum
),

factors as (
    select
        stratum,
        coalesce(max(saved_factor), {{ exact_sum('predicted_cost') }} / nullif({{ exact_sum('floored_cost') }}, 0), 1)
            as floor_factor
    from floored
    group by stratum
)

select
    floored.episode_id,
    floored.stratum,
    floored.predicted_cost,
    floored.expected_floor,
    factors.floor_factor,
    floored.floored_cost * factors.floor_factor as renormalized_cost
from floored
inner join factors on floored.stratum = factors.stratum
