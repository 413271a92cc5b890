-- What each episode's prediction adds up: its adjustors and the intercept.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select episode_id, stratum, winsorized_cost, 'intercept' as term from {{ ref('int_mips_winsorized_costs') }}
union all
select episodes.episode_id, episodes.stratum, episodes.winsorized_cost, adjustors.term
from {{ ref('int_mips_winsorized_costs') }} as episodes
inner join {{ ref('int_mips_episode_adjustors') }} as adjustors on episodes.episode_id = adjustors.episode_id
