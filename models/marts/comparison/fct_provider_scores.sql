-- A score is the true cost times a gamma-distributed chance factor with mean 1, so its interval reaches further up than
-- down. The factor is taken to lie between its 1.5th and 96.5th percentiles, since real costs have a shorter low tail
-- than a gamma's, and to be at least a tenth. Reliability is signal over signal plus noise.
with moments as (
    select
        moments.*,
        {{ to_cents('moments.score') }} as rounded_score,
        {{ to_cents('moments.peer_score') }} as rounded_peer_score,
        signals.signal_variance / nullif(signals.signal_variance + noise.noise_variance, 0) as reliability,
        least(noise.relative_error, 2.5) as relative_error, -- The cube turns back beyond this.
        moments.episode_count >= 5 and moments.score > 0 and noise.score_id is not null as has_interval
    from {{ ref('int_score_moments') }} as moments
    left join {{ ref('int_score_noise') }} as noise on moments.score_id = noise.score_id
    left join {{ ref('int_peer_signals') }} as signals
        on moments.program = signals.program and moments.peer_score is not null
),

factors as (
    select
        score_id,
        {{ gamma_quantile('relative_error', 1.812) }} as highest_factor,
        greatest({{ gamma_quantile('relative_error', -2.170) }}, 0.1) as lowest_factor
    from moments
    where has_interval
),

ranks as (
    select
        score_id,
        cast(rank() over by_cost as integer) as cost_rank,
        cast(count(*) over (partition by program, peer_group) as integer) as ranked_count,
        100 * percent_rank() over by_cost as cost_percentile
    from moments
    where is_ranked
    window by_cost as (partition by program, peer_group order by rounded_score)
)

select
    moments.score_id,
    moments.program,
    periods.period_id,
    moments.provider_id,
    moments.tin,
    moments.payer,
    moments.peer_group,
    cast(moments.episode_count as integer) as episode_count,
    moments.rounded_score as score,
    {{ to_cents('moments.score / factors.highest_factor') }} as score_low,
    {{ to_cents('moments.score / factors.lowest_factor') }} as score_high,
    moments.reliability,
    moments.rounded_peer_score as peer_score,
    cast(moments.rounded_score - moments.rounded_peer_score as decimal(18, 2)) as gap_to_peers,
    ranks.cost_rank,
    ranks.ranked_count,
    ranks.cost_percentile,
    {{ to_cents('moments.peer_group_mean + moments.reliability * (moments.score - moments.peer_group_mean)') }}
        as shrunken_score,
    {{ mips_measure_value('moments.program') }} as mips_measure
from moments
inner join {{ ref('dim_periods') }} as periods on moments.measure = periods.measure
left join factors on moments.score_id = factors.score_id
left join ranks on moments.score_id = ranks.score_id
