-- How often peers use each service, and what they pay for it, in each of a score's cells. A price is for one priced
-- day, and is the whole peer group's where a cell's peers have under 30 events. In a cell where it
-- has no peer, the provider is its own.
with exposures as (
    select score_id, program, peer_group, cell, {{ exact_sum('exposure') }} as exposure
    from {{ ref('int_risk_cells') }}
    group by score_id, program, peer_group, cell
),

own as (
    select
        cells.score_id, cells.program, cells.peer_group, cells.cell, uses.cost_category_id,
        sum(uses.event_count) as event_count,
        sum(uses.priced_days) as priced_days,
        sum(uses.amount) as amount
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('fct_episode_categories') }} as uses on cells.episode_id = uses.episode_id
    where uses.breakdown = 'service'
    group by cells.score_id, cells.program, cells.peer_group, cells.cell, uses.cost_category_id
),

group_totals as (
    select
        program, peer_group, cost_category_id,
        sum(event_count) as event_count, sum(priced_days) as priced_days, sum(amount) as amount
    from own
    group by program, peer_group, cost_category_id
),

grid as (
    select
        exposures.*,
        group_totals.cost_category_id,
        {% for name in ['event_count', 'priced_days', 'amount'] %}
            coalesce(own.{{ name }}, 0) as {{ name }},
            sum(coalesce(own.{{ name }}, 0)) over same_cell - coalesce(own.{{ name }}, 0) as cell_{{ name }},
            group_totals.{{ name }} - sum(coalesce(own.{{ name }}, 0)) over same_score as peer_{{ name }},
        {% endfor %}
        {{ exact_sum('exposures.exposure', 'same_cell') }} - exposures.exposure as cell_exposure
    from exposures
    inner join group_totals
        on exposures.program = group_totals.program and exposures.peer_group = group_totals.peer_group
    left join own
        on
            exposures.score_id = own.score_id
            and exposures.cell = own.cell
            and group_totals.cost_category_id = own.cost_category_id
    window
        same_cell as (
            partition by exposures.program, exposures.peer_group, exposures.cell, group_totals.cost_category_id
        ),
        same_score as (partition by exposures.score_id, group_totals.cost_category_id)
)

select
    score_id,
    cell,
    cost_category_id,
    exposure,
    event_count,
    priced_days,
    amount,
    peer_event_count,
    cast(peer_amount as double) / nullif(peer_event_count, 0) as peer_cost_per_event,
    case when cell_exposure > 0.001 then cell_event_count / cell_exposure else event_count / exposure end as peer_rate,
    case
        when cell_event_count >= 30 then cast(cell_amount as double) / cell_priced_days
        else cast(peer_amount as double) / nullif(peer_priced_days, 0)
    end as peer_day_price
from grid
