-- Each scored episode's exacerbations that could have had a follow-up visit, those that had none, and the cost of
-- going back to hospital within the same days after those. Ohio has its own metric for this, which stands.
with episodes as (
    select distinct episode_id, person_id, episode_start_date, episode_end_date
    from {{ ref('int_compared_episodes') }}
    where measure != 'ohio' and {{ is_about_asthma() }}
),

exacerbations as (
    select exacerbations.*, exacerbations.end_date + parameters.follow_up_days as last_date
    from {{ ref('int_exacerbations') }} as exacerbations
    cross join {{ ref('care_parameters') }} as parameters
),

chances as (
    select distinct
        episodes.episode_id,
        exacerbations.end_date,
        exacerbations.last_date,
        coalesce(exacerbations.next_visit_date > exacerbations.last_date, true) as is_missed
    from episodes
    inner join exacerbations
        on
            episodes.person_id = exacerbations.person_id
            and exacerbations.start_date between episodes.episode_start_date and episodes.episode_end_date
    -- Only where the claims could show a visit on every one of those days.
    inner join {{ ref('int_enrolment_spans') }} as spans
        on episodes.person_id = spans.person_id and exacerbations.last_date between spans.start_date and spans.end_date
    inner join {{ ref('int_people') }} as people on episodes.person_id = people.person_id
    cross join {{ ref('int_input_period') }} as input_period
    where exacerbations.last_date <= least(input_period.as_of_date, people.death_date)
    {% if measure_is_on('ohio') %}
        union all
        select
            episode_id, trigger_end_date as end_date, episode_end_date as last_date,
            not has_follow_up_visit as is_missed
        from {{ ref('fct_ohio_episodes') }}
        where has_follow_up_visit is not null
    {% endif %}
),

returns as (
    select events.episode_id, sum(events.amount) as amount
    from {{ ref('int_episode_events') }} as events
    where
        events.service in ('admissions', 'emergency_visits')
        and exists (
            select 1 from chances
            where
                chances.episode_id = events.episode_id
                and chances.is_missed
                and events.event_date between chances.end_date + 1 and chances.last_date
        )
    group by events.episode_id
)

select
    chances.episode_id,
    count(*) as chance_count,
    count_if(chances.is_missed) as missed_count,
    coalesce(max(returns.amount), 0) as return_amount
from chances
left join returns on chances.episode_id = returns.episode_id
group by chances.episode_id
