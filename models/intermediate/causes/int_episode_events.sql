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
        count(services.priced_days) filter (where cost_parts.amount > 0) as fill_count,
        sum(services.priced_days) filter (where cost_parts.amount > 0) as fill_days,
        sum(cost_parts.amount) as amount
    from cost_parts
    inner join episodes on cost_parts.episode_id = episodes.episode_id
    inner join {{ ref('int_line_services') }} as services on cost_parts.line_key = services.line_key
    group by
        episodes.episode_id, episodes.measure, episodes.episode_start_date, cost_parts.clinical_theme,
        cost_parts.care_setting, services.service, services.event_date
)

select
    episode_id,
    measure,
    clinical_theme,
    care_setting,
    case
        when service not in ('admissions', 'emergency_visits', 'acute') then service
        when bool_or(service = 'admissions') over same_event then 'admissions'
        when not bool_or(service = 'emergency_visits') over same_event then 'other_services'
        when is_first then 'first_emergency_visits'
        else 'emergency_visits'
    end as service,
    event_date,
    fill_count,
    fill_days,
    amount
from events
window same_event as (partition by episode_id, event_date)
