-- What each episode's prediction adds up: its adjustors and the intercept.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select episode_id, stratum, term from {{ ref('int_mips_episode_adjustors') }}
union all
select episode_id, stratum, 'intercept' as term from {{ ref('int_mips_winsorized_costs') }}
