-- The episodes that each condition's model is derived from, or would be without a saved one.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

select
    'ohio' as measure,
    condition as stratum,
    count(*) as episode_count,
    concat({{ period_start() }}, ' to ', {{ period_end() }}) as fitted_period
from {{ ref('int_ohio_episodes') }}
where is_in_period
group by condition
