with categories as (
    select distinct
        split_part(program, '_', 1) as measure,
        breakdown,
        category
    from {{ ref('int_score_parts') }}
)

select
    concat_ws('.', measure, breakdown, category) as cost_category_id,
    measure,
    breakdown,
    category,
    case
        when category in ('snf', 'irf', 'ltch', 'dme') then upper(category)
        else upper(left(category, 1)) || replace(substring(category, 2), '_', ' ')
    end as category_name,
    {{ mips_measure_value('measure') }} as mips_measure
from categories
