-- Written last: a period's rows in the other tables count once its row is here.
-- depends_on: {{ ref('kept_scores') }} {{ ref('kept_cost_gaps') }} {{ ref('kept_paps') }}
select
    periods.*,
    {{ history_format() }} as format_version,
    {% if is_incremental() %}
        (select coalesce(max(kept.build_number), 0) + 1 from {{ this }} as kept) as build_number
    {% else %}
        1 as build_number
    {% endif %}
from {{ periods_to_keep() }} as periods
