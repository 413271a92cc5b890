-- 4.9: the three thresholds, the user's or derived. They are always in order: a derived one gives way to the user's,
-- and else to the commendable threshold. With too few PAPs to derive one, there are none.
{{ config(enabled=measure_is_on('ohio')) }}

with candidates as (
    select
        parameters.condition,
        parameters.acceptable_threshold as given_acceptable,
        parameters.gain_sharing_limit as given_limit,
        coalesce(parameters.acceptable_threshold, bounds.acceptable_threshold) as acceptable,
        coalesce(parameters.commendable_threshold, bounds.commendable_threshold, break_even.commendable_threshold)
            as commendable,
        coalesce(parameters.gain_sharing_limit, bounds.gain_sharing_limit) as lowest,
        bounds.basis,
        case
            when parameters.commendable_threshold is not null then 'user'
            when parameters.commendable_percentile is not null then 'percentile'
            else 'break_even'
        end as commendable_method,
        case
            when parameters.acceptable_threshold + parameters.commendable_threshold is not null then 'user'
            when bounds.condition is not null then 'derived'
            else 'too_few_paps'
        end as threshold_origin
    from {{ ref('int_ohio_parameters') }} as parameters
    left join {{ ref('int_ohio_threshold_bounds') }} as bounds on parameters.condition = bounds.condition
    left join {{ ref('int_ohio_break_even') }} as break_even on parameters.condition = break_even.condition
),

ordered as (
    select
        condition,
        commendable_method,
        coalesce(given_acceptable, greatest(acceptable, commendable)) as acceptable_threshold,
        case
            when commendable > given_acceptable then given_acceptable
            when commendable < given_limit then given_limit
            else commendable
        end as commendable_threshold,
        coalesce(given_limit, least(lowest, commendable)) as gain_sharing_limit
    from candidates
    where threshold_origin != 'too_few_paps'
)

select
    candidates.condition,
    ordered.acceptable_threshold,
    ordered.commendable_threshold,
    ordered.gain_sharing_limit,
    ordered.commendable_method,
    candidates.threshold_origin,
    case when candidates.threshold_origin = 'derived' then candidates.basis end as threshold_basis
from candidates
left join ordered on candidates.condition = ordered.condition
