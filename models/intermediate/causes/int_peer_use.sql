-- How often peers use each service, and what they pay for it, in each of a score's cells. A price is for one priced
-- day, and is the whole peer group's where a cell's peers have under 30 events. In a cell where it
-- has no peer, the provider is its own.
{% set totals = {'event_count': 'bigint', 'priced_days': 'bigint', 'amount': 'decimal(18, 2)'} %}
{% set sums %}
    {% for name, type in totals.items() %}
        cast(sum({{ name }}) as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
{% endset %}

with own_exposures as (
    select score_id, program, peer_group, cell, {{ exact_sum('exposure') }} as exposure
    from {{ ref('int_risk_cells') }}
    group by score_id, program, peer_group, cell
),

exposures as (
    select *, {{ exact_sum('exposure', 'same_cell') }} - exposure as cell_exposure
    from own_exposures
    window same_cell as (partition by program, peer_group, cell)
),

own as (
    select cells.score_id, cells.program, cells.peer_group, cells.cell, uses.cost_category_id, {{ sums }}
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('fct_episode_categories') }} as uses on cells.episode_id = uses.episode_id
    where uses.breakdown = 'service'
    group by cells.score_id, cells.program, cells.peer_group, cells.cell, uses.cost_category_id
),

{% for level, keys in {
    'score': 'score_id', 'cell': 'program, peer_group, cell', 'group': 'program, peer_group',
}.items() %}
    {{ level }}_totals as (
        select {{ keys }}, cost_category_id, {{ sums }}
        from own
        group by {{ keys }}, cost_category_id
    ),
{% endfor %}

grid as (
    select
        exposures.*,
        {% for name in totals %}
            coalesce(own.{{ name }}, 0) as {{ name }},
            coalesce(cell_totals.{{ name }}, 0) - coalesce(own.{{ name }}, 0) as cell_{{ name }},
            group_totals.{{ name }} - coalesce(score_totals.{{ name }}, 0) as peer_{{ name }},
        {% endfor %}
        group_totals.cost_category_id
    from exposures
    inner join group_totals
        on exposures.program = group_totals.program and exposures.peer_group = group_totals.peer_group
    left join cell_totals
        on
            exposures.program = cell_totals.program
            and exposures.peer_group = cell_totals.peer_group
            and exposures.cell = cell_totals.cell
            and group_totals.cost_category_id = cell_totals.cost_category_id
    left join score_totals
        on exposures.score_id = score_totals.score_id and group_totals.cost_category_id = score_totals.cost_category_id
    left join own
        on
            exposures.score_id = own.score_id
            and exposures.cell = own.cell
            and group_totals.cost_category_id = own.cost_category_id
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
