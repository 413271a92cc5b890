-- Our own choice: the lowest commendable threshold, from the limit to the acceptable threshold, that brings the gain
-- shares of the PAPs that set the thresholds nearest to their risk shares (2.3.9).
{{ config(enabled=measure_is_on('ohio')) }}

with bounds as (
    select * from {{ ref('int_ohio_threshold_bounds') }}
),

-- A PAP's share is its proportion, times its volume, times the distance from its average to the threshold.
paps as (
    select
        standings.*,
        bounds.acceptable_threshold,
        standings.total_spend / standings.average_adjusted_spend as volume,
        greatest(standings.average_adjusted_spend, bounds.gain_sharing_limit) as counted_spend
    from {{ ref('int_ohio_pap_standings') }} as standings
    inner join bounds on standings.condition = bounds.condition
    where standings.sets_thresholds and standings.average_adjusted_spend > 0
),

risks as (
    select
        condition,
        {{ exact_sum('risk_share_proportion * volume * (average_adjusted_spend - acceptable_threshold)') }} as amount
    from paps
    where compared_spend > acceptable_threshold
    group by condition
),

-- Were a PAP and those cheaper the only gainers, gains would be slope * threshold - base.
gainers as (
    select
        condition,
        cast(sum(cast(gain_share_proportion * volume as decimal(30, 10))) over cheaper as double) as slope,
        cast(sum(cast(gain_share_proportion * volume * counted_spend as decimal(30, 10))) over cheaper as double)
            as base
    from paps
    where has_passed_quality and compared_spend < acceptable_threshold
    window cheaper as (partition by condition order by counted_spend)
),

-- The true gains are the highest of those lines, so the first line to reach the risk shares is the one that holds.
crossings as (
    select gainers.condition, min((risks.amount + gainers.base) / nullif(gainers.slope, 0)) as threshold
    from gainers
    inner join risks on gainers.condition = risks.condition
    where risks.amount > 0
    group by gainers.condition
)

select
    bounds.condition,
    cast(least(coalesce(crossings.threshold, bounds.gain_sharing_limit), bounds.acceptable_threshold) as decimal(18, 6))
        as commendable_threshold
from bounds
left join crossings on bounds.condition = crossings.condition
