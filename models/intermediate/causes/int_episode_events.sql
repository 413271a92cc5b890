-- Each scored episode's included cost by event. All the care of an acute event is an admission where the episode
-- includes the stay, and else an emergency visit where it includes that. Every Ohio episode begins with one or the
-- other, so its first emergency visit is kept apart: a hospital that admits fewer has more of those.
with cost_parts as (
    {{ union_measures('cost_parts') }}
),

episodes as (
    select distinct episode_id, measure, episode_start_date from {{ ref('int_compared_episodes') }}
),

events as (
    select
        episodes.episode_id,
        episodes.measure,
        cost_parts.clinical_theme,
        cost_parts.care_setting,
        services.service,
        services.event_date,
        episodes.measure = 'ohio' and services.event_date <= episodes.episode_start_date as is_first,
        cast(count(case when cost_parts.amount > 0 then services.priced_days end) as integer) as fill_count,
        cast(sum(case when cost_parts.amount > 0 then services.priced_days end) as integer) as fill_days,
        cast(sum(cost_parts.amount) as decimal(18, 2)) as amount
    from cost_parts
    inner join episodes on cost_parts.episode_id = episodes.episode_id
    inner join {{ ref('int_line_services') }} as services on cost_parts.line_key = services.line_key
    group by
        episodes.episode_id, episodes.measure, episodes.episode_start_date, cost_parts.clinical_theme,
        cost_parts.care_setting, services.service, services.event_date
),

acute_events as (
    select episode_id, event_date, bool_or(service = 'admissions') as is_admission
    from events
    where service in ('admissions', 'emergency_visits')
    group by episode_id, event_date
)

select
    events.episode_id,
    events.measure,
    events.clinical_theme,
    events.care_setting,
    case
        when events.service not in ('admissions', 'emergency_visits', 'acute') then events.service
        when acute_events.is_admission then 'admissions'
        when acute_events.is_admission is null then 'other_services'
        when events.is_first then 'first_emergency_visits'
        else 'emergency_visits'
    end as service,
    events.event_date,
    events.fill_count,
    events.fill_days,
    events.amount
from events
left join acute_events
    on events.episode_id = acute_events.episode_id and events.event_date is not distinct from acute_events.event_date
