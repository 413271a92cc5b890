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
    detail
from checks
where stage = 'output'
