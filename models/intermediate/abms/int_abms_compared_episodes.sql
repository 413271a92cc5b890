-- Each attributed episode's ratio times the population's mean cost, compared within the clinician's specialty.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

with population as (
    select {{ exact_mean('winsorized_cost') }} as mean_cost from {{ ref('int_abms_population') }}
)

select
    'abms' as program,
    'abms' as measure,
    providers.specialty_code as peer_group,
    providers.npi as provider_id,
    cast(null as string) as tin,
    cast(null as string) as payer,
    attributed.episode_id,
    episodes.person_id,
    parameters.year_start_date as episode_start_date,
    parameters.year_end_date as episode_end_date,
    cast(1 as double) as exposure,
    cast(expected.expected_cost as double) as risk,
    expected.age_stratum as stratum,
    1 as weight,
    expected.cost_ratio * population.mean_cost as value,
    count(*) over (partition by providers.npi) >= parameters.minimum_episodes_to_rank as is_ranked
from {{ ref('int_abms_episode_providers') }} as attributed
inner join {{ ref('int_abms_episodes') }} as episodes on attributed.episode_id = episodes.episode_id
inner join {{ ref('int_abms_providers') }} as providers on attributed.npi = providers.npi
inner join {{ ref('int_abms_expected_costs') }} as expected on attributed.episode_id = expected.episode_id
cross join population
cross join {{ ref('int_abms_parameters') }} as parameters
where expected.cost_ratio is not null
