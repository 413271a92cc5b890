select
    scores.period_id,
    gaps.*,
    categories.category_name,
    periods.invocation_id
from {{ ref('fct_provider_cost_gaps') }} as gaps
inner join {{ ref('fct_provider_scores') }} as scores on gaps.score_id = scores.score_id
inner join {{ periods_to_keep() }} as periods on scores.period_id = periods.period_id
left join {{ ref('dim_cost_categories') }} as categories on gaps.cost_category_id = categories.cost_category_id
