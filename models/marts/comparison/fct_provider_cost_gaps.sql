-- Parts are rounded as running totals that end on the score itself, so that they add up to the cent.
with group_parts as (
    select program, peer_group, breakdown, category, sum(value_sum) as value_sum
    from {{ ref('int_score_parts') }}
    group by program, peer_group, breakdown, category
),

running as (
    select
        moments.score_id,
        moments.measure,
        group_parts.breakdown,
        group_parts.category,
        case
            when lead(group_parts.category) over in_order is null then moments.score
            else cast(sum(coalesce(own.value_sum, 0)) over in_order as double) / moments.weight_sum
        end as running_score,
        case
            when lead(group_parts.category) over in_order is null then moments.peer_score
            else
                cast(sum(group_parts.value_sum - coalesce(own.value_sum, 0)) over in_order as double)
                / moments.peer_weight_sum
        end as running_peer_score
    from {{ ref('int_score_moments') }} as moments
    inner join group_parts on moments.program = group_parts.program and moments.peer_group = group_parts.peer_group
    left join {{ ref('int_score_parts') }} as own
        on
            moments.score_id = own.score_id
            and group_parts.breakdown = own.breakdown
            and group_parts.category = own.category
    window in_order as (partition by moments.score_id, group_parts.breakdown order by group_parts.category)
),

parts as (
    select
        score_id,
        breakdown,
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
    provider_amount,
    peer_amount,
    cast(provider_amount - peer_amount as decimal(18, 2)) as gap_amount,
    {{ mips_measure_value('cost_category_id') }} as mips_measure
from parts
