-- The part of each gap that is price. A service's gap is split as its counts and prices say, and what risk adjustment
-- and caps add is shared between the two by their sizes. Themes and settings take each service's price part in
-- proportion to their share of that service, so that every breakdown tells the same story.
with ratios as (
    select
        gaps.score_id,
        gaps.category as service,
        cast(gaps.gap_amount as double) as gap,
        gaps.peer_amount * (uses.event_count / uses.expected_event_count - 1) as frequency,
        gaps.peer_amount * uses.event_count / uses.expected_event_count
        * (cast(uses.amount as double) / uses.amount_at_peer_prices - 1) as price
    from {{ ref('int_score_gaps') }} as gaps
    inner join {{ ref('int_score_use') }} as uses
        on gaps.score_id = uses.score_id and gaps.cost_category_id = uses.cost_category_id
    where uses.expected_event_count > 0 and uses.amount_at_peer_prices > 0
),

services as (
    select
        score_id,
        service,
        price + (gap - frequency - price) * abs(price) / nullif(abs(frequency) + abs(price), 0) as price_part
    from ratios
),

events as (
    select
        *,
        cast(amount as double) / nullif(sum(amount) over (partition by episode_id), 0) as share
    from {{ ref('int_episode_events') }}
),

scored as (
    select
        episodes.score_id, events.service, events.clinical_theme, events.care_setting,
        {{ exact_sum('episodes.weight * episodes.value * events.share') }} as value_sum
    from {{ ref('int_compared_episodes') }} as episodes
    inner join events on episodes.episode_id = events.episode_id
    group by episodes.score_id, events.service, events.clinical_theme, events.care_setting
),

parts as (
    select
        scored.*,
        services.price_part * scored.value_sum / nullif({{ exact_sum('scored.value_sum', 'own') }}, 0) as price_part
    from scored
    inner join services on scored.score_id = services.score_id and scored.service = services.service
    window own as (partition by scored.score_id, scored.service)
)

{% for breakdown in ['clinical_theme', 'care_setting', 'service'] %}
    select
        score_id,
        '{{ breakdown }}' as breakdown,
        {{ breakdown }} as category,
        {{ to_cents(exact_sum('price_part')) }} as price_amount
    from parts
    group by score_id, {{ breakdown }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
