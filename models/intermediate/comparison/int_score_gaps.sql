-- The expected parts are scaled to the peer score. Parts are rounded as running totals that end on the score itself,
-- so that they add up to the cent.
with categories as (
    select distinct program, peer_group, breakdown, category from {{ ref('int_score_parts') }}
),

running as (
    select
        moments.score_id,
        moments.measure,
        categories.breakdown,
        categories.category,
        case
            when lead(categories.category) over in_order is null then moments.score
            else cast(sum(coalesce(sums.own_sum, 0)) over in_order as double) / moments.weight_sum
        end as running_score,
        moments.peer_score * case
            when lead(categories.category) over in_order is null then 1
            else coalesce(
                cast(sum(sums.expected_sum) over in_order as double)
                / nullif(sum(sums.expected_sum) over (partition by moments.score_id, categories.breakdown), 0),
                0
            )
        end as running_peer_score
    from {{ ref('int_score_moments') }} as moments
    inner join categories on moments.program = categories.program and moments.peer_group = categories.peer_group
    left join {{ ref('int_expected_parts') }} as sums
        on
            moments.score_id = sums.score_id
            and categories.breakdown = sums.breakdown
            and categories.category = sums.category
    window in_order as (partition by moments.score_id, categories.breakdown order by categories.category)
),

parts as (
    select
        score_id,
        breakdown,
        category,
        {% for name, total in {'provider_amount': 'running_score', 'peer_amount': 'running_peer_score'}.items() %}
            cast(
                {{ to_cents(total) }}
                - coalesce(lag({{ to_cents(total) }}) over (partition by score_id, breakdown order by category), 0)
                as decimal(18, 2)
            ) as {{ name }},
        {% endfor %}
        concat_ws('.', measure, breakdown, category) as cost_category_id
    from running
)

select
    score_id,
    cost_category_id,
    breakdown,
    category,
    provider_amount,
    peer_amount,
    cast(provider_amount - peer_amount as decimal(18, 2)) as gap_amount
from parts
