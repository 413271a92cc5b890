-- Each score's events and their cost by service, beside the events expected of such patients and the cost of its own
-- events at peers' prices.
{{ config(materialized='view') }}

select
    score_id,
    cost_category_id,
    sum(event_count) as event_count,
    sum(amount) as amount,
    {{ exact_sum('exposure * peer_rate') }} as expected_event_count,
    {{ exact_sum('priced_days * peer_day_price') }} as amount_at_peer_prices,
    max(peer_event_count) as peer_event_count,
    max(peer_cost_per_event) as peer_cost_per_event
from {{ ref('int_peer_use') }}
group by score_id, cost_category_id
