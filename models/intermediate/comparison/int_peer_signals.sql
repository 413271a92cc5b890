-- The variance of true costs between ranked peers, by analysis of variance pooled over a program's peer groups. It is 0
-- unless their scores differ by more than chance would once in 200 times, allowing for heavy tails.
with scores as (
    select
        moments.program,
        moments.peer_group,
        noise.effective_count,
        moments.score - noise.mix_mean as excess
    from {{ ref('int_score_moments') }} as moments
    inner join {{ ref('int_score_noise') }} as noise on moments.score_id = noise.score_id
    where moments.is_ranked
),

group_sums as (
    select
        program,
        cast(count(*) - 1 as double) as degrees,
        {{ exact_mean('1 / effective_count') }} as mean_inverse_count,
        {{ exact_sum('effective_count * excess * excess') }}
        - power({{ exact_sum('effective_count * excess') }}, 2) / {{ exact_sum('effective_count') }} as square_sum,
        {{ exact_sum('effective_count') }}
        - {{ exact_sum('effective_count * effective_count') }} / {{ exact_sum('effective_count') }} as count_sum
    from scores
    group by program, peer_group
    having count(*) > 1
),

sums as (
    select
        program,
        sum(degrees) as degrees,
        {{ exact_sum('degrees * mean_inverse_count') }} / sum(degrees) as mean_inverse_count,
        {{ exact_sum('square_sum') }} as square_sum,
        {{ exact_sum('count_sum') }} as count_sum
    from group_sums
    group by program
),

chances as (
    select
        sums.*,
        sums.degrees * noise.chance_variance as chance_square_sum,
        sqrt((2 + (noise.kurtosis - 3) * sums.mean_inverse_count) / sums.degrees + 2 / noise.degrees) as relative_error
    from sums
    inner join {{ ref('int_program_noise') }} as noise on sums.program = noise.program
)

select
    program,
    case
        when square_sum > chance_square_sum * greatest({{ gamma_quantile('relative_error', 2.576) }}, 1)
            then (square_sum - chance_square_sum) / count_sum
        else 0
    end as signal_variance
from chances
