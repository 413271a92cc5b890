with steps as (
    {{ union_measures('funnel') }}
)

select
    measure,
    step_number,
    step,
    unit,
    cast(step_count as bigint) as step_count,
    {{ mips_measure_value('measure') }} as mips_measure
from steps
