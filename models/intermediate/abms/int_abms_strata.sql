-- The episodes that each age stratum's model is fitted or scaled on, or applied to.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

select
    'abms' as measure,
    age_stratum as stratum,
    count(*) as episode_count,
    concat({{ period_start() }}, ' to ', {{ period_end() }}) as fitted_period
from {{ ref('int_abms_population') }}
where age_stratum is not null
group by age_stratum
