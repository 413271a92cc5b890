with measure_checks as (
    {{ union_measures('checks') }}
),

checks as (
    {% for model_name in ['int_input_checks', 'int_input_mendings', 'int_input_oddities', 'int_input_profile'] %}
        select * from {{ ref(model_name) }}
        union all
    {% endfor %}
    {% if format_is_on('cclf') %}
        select * from {{ ref('stg_cclf__checks') }}
        union all
    {% endif %}
    select check_name, subject, value, is_warning, detail from measure_checks
    where stage = 'input'
)

select
    check_name,
    subject,
    value,
    case when is_warning then 'warning' else 'ok' end as status,
    detail
from checks
