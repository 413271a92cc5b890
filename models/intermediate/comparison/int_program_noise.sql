-- How much of the variance within strata is chance: that between episodes of one provider, pooled over providers.
-- It takes 30 degrees of freedom, and some variance, to tell.
with episodes as (
    select * from {{ ref('int_episode_spreads') }}
),

providers as (
    select program, count(*) - 1 as degrees, {{ exact_variance('residual') }} as variance
    from episodes
    group by program, score_id
),

pooled as (
    select program, sum(degrees) as degrees, {{ exact_sum('degrees * variance') }} / sum(degrees) as chance_variance
    from providers
    group by program
    having sum(degrees) >= 30
),

totals as (
    select program, {{ exact_mean('stratum_mean') }} as mean, {{ exact_variance('residual') }} as variance
    from episodes
    group by program
),

tails as (
    select
        episodes.program,
        greatest({{ exact_mean('power(episodes.residual, 4) / power(totals.variance, 2)') }}, 3) as kurtosis
    from episodes
    inner join totals on episodes.program = totals.program
    where totals.variance > 0.0001 and totals.mean > 0
    group by episodes.program
)

select
    pooled.program,
    cast(pooled.degrees as double) as degrees,
    pooled.chance_variance,
    totals.variance as total_variance,
    tails.kurtosis,
    -- A dearer provider's episodes vary more. This is the chance variance at a provider of average cost.
    pooled.chance_variance
    / (1 + greatest(totals.variance - pooled.chance_variance, 0) / power(totals.mean, 2)) as average_variance
from pooled
inner join totals on pooled.program = totals.program
inner join tails on pooled.program = tails.program
