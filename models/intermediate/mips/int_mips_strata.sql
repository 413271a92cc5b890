-- The episodes that each stratum's model is fitted on, or applied to.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select
    'mips' as measure,
    stratum,
    count(*) as episode_count,
    '{{ measurement_year() }}-01-01 to {{ measurement_year() }}-12-31' as fitted_period
from {{ ref('int_mips_winsorized_costs') }}
group by stratum
