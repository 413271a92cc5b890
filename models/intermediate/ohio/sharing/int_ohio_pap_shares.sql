-- 4.9 and 2.3.9: a gain needs the minimum volume and the quality metrics, and stops growing at the limit.
-- A risk share needs only the volume, and is negative.
{{ config(enabled=measure_is_on('ohio')) }}

with paps as (
    select
        standings.*,
        thresholds.acceptable_threshold,
        thresholds.commendable_threshold,
        thresholds.gain_sharing_limit,
        thresholds.threshold_origin
    from {{ ref('int_ohio_pap_standings') }} as standings
    inner join {{ ref('int_ohio_sharing_thresholds') }} as thresholds on standings.condition = thresholds.condition
),

levels as (
    select
        *,
        case
            when compared_spend < gain_sharing_limit then 1
            when compared_spend < commendable_threshold then 2
            when compared_spend <= acceptable_threshold then 3
            when compared_spend > acceptable_threshold then 4
        end as sharing_level
    from paps
),

shares as (
    select
        *,
        case
            when not has_minimum_volume then 0
            when sharing_level is null then null
            when sharing_level = 4 then risk_share_proportion * (acceptable_threshold - average_adjusted_spend)
            when sharing_level <= 2 and has_passed_quality
                then
                    gain_share_proportion
                    * (commendable_threshold - greatest(average_adjusted_spend, gain_sharing_limit))
            else 0
        end as shared_per_episode
    from levels
)

select
    *,
    {{ to_cents(
        'case when average_adjusted_spend > 0 then total_spend * shared_per_episode / average_adjusted_spend'
        ~ ' else 0 * shared_per_episode end'
    ) }} as sharing_amount
from shares
