-- 4.8: the episodes that count, once for the TIN and once for each attributed clinician, with their weights.
{{ config(enabled=measure_is_on('mips')) }}

with episodes as (
    select
        episodes.episode_id,
        episodes.tin,
        episodes.assigned_days,
        expected.stratum,
        expected.winsorized_cost,
        expected.expected_cost,
        expected.cost_ratio
    from {{ ref('int_mips_episodes') }} as episodes
    inner join {{ ref('int_mips_expected_costs') }} as expected on episodes.episode_id = expected.episode_id
    where not expected.is_outlier
)

select
    'tin' as score_level,
    episode_id,
    tin,
    cast(null as string) as npi,
    assigned_days,
    stratum,
    winsorized_cost,
    expected_cost,
    cost_ratio
from episodes

union all

select
    'tin_npi' as score_level,
    episodes.episode_id,
    episodes.tin,
    clinicians.npi,
    clinicians.assigned_days,
    episodes.stratum,
    episodes.winsorized_cost,
    episodes.expected_cost,
    episodes.cost_ratio
from episodes
inner join {{ ref('int_mips_episode_clinicians') }} as clinicians on episodes.episode_id = clinicians.episode_id
where clinicians.is_attributed
