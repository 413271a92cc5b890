select
    score_id,
    cost_category_id,
    breakdown,
    provider_amount,
    peer_amount,
    gap_amount,
    {{ mips_measure_value('cost_category_id') }} as mips_measure
from {{ ref('int_score_gaps') }}
where breakdown != 'service'
