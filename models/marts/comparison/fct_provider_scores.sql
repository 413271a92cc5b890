-- The interval is Student's t, by the Cornish-Fisher expansion. Reliability is signal over signal plus noise, where
-- the signal is the variance between ranked scores less their mean squared standard error.
{% set z = 1.959964 %}

with moments as (
    select
        *,
        {{ to_cents('score') }} as rounded_score,
        {{ to_cents('peer_score') }} as rounded_peer_score,
        standard_error * (
            {{ z }}
            + {{ (z ** 3 + z) / 4 }} / nullif(effective_count - 1, 0)
            + {{ (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96 }} / power(nullif(effective_count - 1, 0), 2)
            + {{ (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384 }} / power(nullif(effective_count - 1, 0), 3)
        ) as margin
    from {{ ref('int_score_moments') }}
),

signals as (
    select
        program,
        peer_group,
        greatest({{ exact_variance('score') }} - {{ exact_mean('power(standard_error, 2)') }}, 0) as signal_variance
    from moments
    where is_ranked and standard_error is not null
    group by program, peer_group
    having count(*) > 1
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
    {{ to_cents('moments.score - moments.margin') }} as score_low,
    {{ to_cents('moments.score + moments.margin') }} as score_high,
    signals.signal_variance / nullif(signals.signal_variance + power(moments.standard_error, 2), 0) as reliability,
    moments.rounded_peer_score as peer_score,
    cast(moments.rounded_score - moments.rounded_peer_score as decimal(18, 2)) as gap_to_peers,
    ranks.cost_rank,
    ranks.ranked_count,
    ranks.cost_percentile,
    {{ mips_measure_value('moments.program') }} as mips_measure
from moments
inner join {{ ref('dim_periods') }} as periods on moments.measure = periods.measure
left join signals on moments.program = signals.program and moments.peer_group = signals.peer_group
left join ranks on moments.score_id = ranks.score_id
