-- Each compared episode among others like it: those of its stratum and band of risk. A stratum has a band for every
-- hundred episodes, up to five, so that use need not be assumed to grow in step with expected cost.
with ranked as (
    select
        *,
        percent_rank() over (partition by program, peer_group, stratum order by risk) as risk_rank,
        least(greatest(floor((count(*) over (partition by program, peer_group, stratum)) / 100), 1), 5) as band_count
    from {{ ref('int_compared_episodes') }}
)

select
    score_id,
    program,
    peer_group,
    episode_id,
    person_id,
    exposure,
    concat_ws('.', stratum, cast(least(floor(risk_rank * band_count), band_count - 1) as integer)) as cell
from ranked
