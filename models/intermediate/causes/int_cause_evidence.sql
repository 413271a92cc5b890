-- What each episode shows of each possible cause, beside what peers' like episodes would: its events for `more`, their
-- cost for `dearer`, and exacerbations without a visit for `missed`. It takes ten such events among peers. The subject
-- is a score, or an Ohio PAP across conditions and payers, since each of those alone has few episodes.
with causes as (
    select * from {{ ref('opportunity_causes') }}
),

uses as (
    select
        cells.score_id, cells.episode_id, cells.person_id, causes.cause, causes.kind, peers.peer_event_count,
        coalesce(own.event_count, 0) as event_count,
        coalesce(own.amount, 0) as amount,
        cells.exposure * peers.peer_rate as expected_count,
        own.priced_days * peers.peer_day_price as expected_amount
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('int_peer_use') }} as peers on cells.score_id = peers.score_id and cells.cell = peers.cell
    inner join causes on split_part(peers.cost_category_id, '.', 3) = causes.category
    left join {{ ref('fct_episode_categories') }} as own
        on cells.episode_id = own.episode_id and peers.cost_category_id = own.cost_category_id
),

follow_ups as (
    select
        {% for name in ['chance_count', 'missed_count'] %}
            sum(follow_ups.{{ name }}) over (partition by cells.program, cells.peer_group)
            - sum(follow_ups.{{ name }}) over (partition by cells.score_id) as peer_{{ name }},
        {% endfor %}
        cells.score_id, cells.person_id, follow_ups.*
    from {{ ref('int_risk_cells') }} as cells
    inner join {{ ref('int_follow_ups') }} as follow_ups on cells.episode_id = follow_ups.episode_id
),

evidence as (
    select
        score_id, episode_id, person_id, cause, event_count, amount, peer_event_count, expected_amount,
        cast(case kind when 'more' then event_count else amount end as double) as observed,
        case kind when 'more' then expected_count else expected_amount end as expected
    from uses
    where kind = 'more' or event_count > 0
    union all
    select
        follow_ups.score_id, follow_ups.episode_id, follow_ups.person_id, causes.cause,
        follow_ups.missed_count as event_count, follow_ups.return_amount as amount,
        follow_ups.peer_missed_count as peer_event_count, null as expected_amount,
        cast(follow_ups.missed_count as double) as observed,
        cast(follow_ups.chance_count as double) * follow_ups.peer_missed_count
        / nullif(follow_ups.peer_chance_count, 0) as expected
    from follow_ups
    inner join causes on causes.kind = 'missed'
)

select
    evidence.*,
    case scores.measure when 'ohio' then scores.provider_id else scores.score_id end as subject_id,
    case scores.measure when 'ohio' then scores.measure else scores.program end as program,
    scores.provider_id,
    scores.tin
from evidence
inner join {{ ref('int_score_moments') }} as scores on evidence.score_id = scores.score_id
where evidence.peer_event_count >= 10
