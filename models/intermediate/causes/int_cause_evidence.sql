-- What each episode shows of each possible cause, beside what peers' like episodes would: its events for `more`, their
-- cost for `dearer`, and exacerbations without a visit for `missed`.
with causes as (
    select * from {{ ref('opportunity_causes') }}
),

uses as (
    select
        cells.score_id, cells.episode_id, cells.person_id, causes.cause, causes.kind, peers.peer_event_count,
        coalesce(own.event_count, 0) as event_count,
        coalesce(own.amount, 0) as amount,
        cells.exposure * peers.peer_rate as expected_count,
        {{ priced_days('own') }} * peers.peer_day_price as expected_amount,
        peers.peer_cost_per_event
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('int_peer_use') }} as peers on cells.score_id = peers.score_id and cells.cell = peers.cell
    inner join causes on peers.cost_category_id = concat(split_part(peers.cost_category_id, '.', 1), '.service.', causes.category)
    left join {{ ref('fct_episode_categories') }} as own
        on cells.episode_id = own.episode_id and peers.cost_category_id = own.cost_category_id
),

follow_ups as (
    select
        cells.score_id, cells.episode_id, cells.person_id, follow_ups.chance_count, follow_ups.missed_count,
        follow_ups.return_amount,
        {% for name in ['chance_count', 'missed_count'] %}
            sum(follow_ups.{{ name }}) over (partition by cells.program, cells.peer_group)
            - sum(follow_ups.{{ name }}) over (partition by cells.score_id) as peer_{{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('int_follow_ups') }} as follow_ups on cells.episode_id = follow_ups.episode_id
)

select
    score_id, episode_id, person_id, cause, event_count, amount, peer_event_count, peer_cost_per_event,
    cast(case kind when 'more' then event_count else amount end as double) as observed,
    case kind when 'more' then expected_count else expected_amount end as expected
from uses
where kind = 'more' or event_count > 0

union all

select
    follow_ups.score_id, follow_ups.episode_id, follow_ups.person_id, causes.cause,
    follow_ups.missed_count as event_count, follow_ups.return_amount as amount,
    follow_ups.peer_missed_count as peer_event_count, null as peer_cost_per_event,
    cast(follow_ups.missed_count as double) as observed,
    cast(follow_ups.chance_count as double) * follow_ups.peer_missed_count / nullif(follow_ups.peer_chance_count, 0)
        as expected
from follow_ups
inner join causes on causes.kind = 'missed'
