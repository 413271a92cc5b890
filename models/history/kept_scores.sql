select
    scores.*,
    providers.provider_name,
    periods.invocation_id
from {{ ref('fct_provider_scores') }} as scores
inner join {{ periods_to_keep() }} as periods on scores.period_id = periods.period_id
left join {{ ref('dim_providers') }} as providers on scores.provider_id = providers.provider_id
