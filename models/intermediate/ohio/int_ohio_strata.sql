-- The episodes that each condition's model is derived from, or would be without a saved one.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

select
    'ohio' as measure,
    condition as stratum,
    episode_count,
    concat(start_date, ' to ', end_date) as fitted_period
from {{ ref('int_ohio_derivation') }}
where episode_count > 0
