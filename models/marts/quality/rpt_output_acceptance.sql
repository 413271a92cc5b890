with checks as (
    {{ union_measures('checks') }}
    union all
    select * from {{ ref('int_saved_model_checks') }}
)

select
    check_name,
    subject,
    value,
    case when is_warning then 'warning' else 'ok' end as status,
    detail,
    {{ mips_measure_value('subject') }} as mips_measure
from checks
where stage = 'output'
