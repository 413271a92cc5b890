-- Each compared episode beside the mean and variance of its risk stratum, pooled over every provider. A stratum with
-- under 50 episodes is too small to show its own, and takes the program's.
with episodes as (
    select * from {{ ref('int_compared_episodes') }}
),

programs as (
    select program, {{ exact_mean('value') }} as mean, {{ exact_variance('value') }} as variance
    from episodes
    group by program
),

strata as (
    select program, stratum, {{ exact_mean('value') }} as mean, {{ exact_variance('value') }} as variance
    from episodes
    group by program, stratum
    having count(*) >= 50
)

select
    episodes.score_id,
    episodes.program,
    cast(episodes.weight as double) as weight,
    coalesce(strata.mean, programs.mean) as stratum_mean,
    coalesce(strata.variance, programs.variance) as stratum_variance,
    episodes.value - coalesce(strata.mean, programs.mean) as residual
from episodes
inner join programs on episodes.program = programs.program
left join strata on episodes.program = strata.program and episodes.stratum = strata.stratum
