-- Only the service breakdown has counts and prices. A theme or setting mixes stays with visits and fills.
with parts as (
    select
        gaps.*,
        moments.episode_count,
        uses.event_count,
        case when gaps.peer_amount is not null then uses.expected_event_count end as expected_event_count,
        cast(uses.amount as double) / nullif(uses.event_count, 0) as cost_per_event,
        coalesce(uses.amount_at_peer_prices / nullif(uses.event_count, 0), uses.peer_cost_per_event) as peer_cost,
        case when gaps.peer_amount is not null then coalesce(prices.price_amount, 0) end as price_amount
    from {{ ref('int_score_gaps') }} as gaps
    inner join {{ ref('int_score_moments') }} as moments on gaps.score_id = moments.score_id
    left join {{ ref('int_score_use') }} as uses
        on gaps.score_id = uses.score_id and gaps.cost_category_id = uses.cost_category_id
    left join {{ ref('int_price_parts') }} as prices
        on gaps.score_id = prices.score_id and gaps.breakdown = prices.breakdown and gaps.category = prices.category
)

select
    score_id,
    cost_category_id,
    breakdown,
    cast(event_count as integer) as event_count,
    cast(100 * event_count as double) / episode_count as events_per_100,
    100 * expected_event_count / episode_count as expected_events_per_100,
    {{ to_cents('cost_per_event') }} as cost_per_event,
    {{ to_cents('peer_cost') }} as peer_cost_per_event,
    gap_amount,
    cast(gap_amount - price_amount as decimal(18, 2)) as frequency_amount,
    cast(price_amount as decimal(18, 2)) as price_amount,
    {{ mips_measure_value('cost_category_id') }} as mips_measure
from parts
