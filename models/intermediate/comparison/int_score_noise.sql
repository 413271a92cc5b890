-- How far chance moves each score. Only the number, weights and strata of its episodes count, never their costs.
-- `effective_count` is how many episodes of equal weight and average variance would be as precise.
with mixes as (
    select
        score_id,
        program,
        {{ exact_sum('weight * stratum_mean') }} / sum(weight) as mix_mean,
        cast(sum(cast(weight * weight * stratum_variance as decimal(38, 6))) as double)
        / power(sum(weight), 2) as mix_variance
    from {{ ref('int_episode_spreads') }}
    where weight > 0
    group by score_id, program
)

select
    mixes.score_id,
    mixes.mix_mean,
    noise.total_variance / mixes.mix_variance as effective_count,
    mixes.mix_variance * noise.chance_variance / noise.total_variance as noise_variance,
    sqrt(mixes.mix_variance * noise.average_variance / noise.total_variance) / mixes.mix_mean
    -- As in Student's t, an uncertain variance widens the interval. Heavy tails make it less certain.
    * (1 + 0.6 * (noise.kurtosis - 1) / noise.degrees) as relative_error
from mixes
inner join {{ ref('int_program_noise') }} as noise on mixes.program = noise.program
where mixes.mix_variance > 0 and mixes.mix_mean > 0
