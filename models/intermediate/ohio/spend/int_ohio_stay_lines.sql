-- 4.2 and 4.3: what the hospitalizations around a post-trigger line make of it. An inpatient line follows its
-- own. Any other follows those that span it, an excluded one first. One outside the episode includes nothing.
{{ config(enabled=measure_is_on('ohio')) }}

with stay_lines as (
    select
        placed_lines.episode_id,
        placed_lines.line_key,
        hospitalizations.is_related,
        hospitalizations.start_date >= episodes.episode_start_date
        and hospitalizations.end_date <= episodes.episode_end_date as is_in_episode
    from {{ ref('int_ohio_placed_lines') }} as placed_lines
    inner join {{ ref('int_ohio_episodes') }} as episodes on placed_lines.episode_id = episodes.episode_id
    inner join {{ ref('int_ohio_hospitalizations') }} as hospitalizations
        on
            placed_lines.condition = hospitalizations.condition
            and episodes.person_id = hospitalizations.person_id
            and placed_lines.from_date >= hospitalizations.start_date
            and placed_lines.to_date <= hospitalizations.end_date
    where
        placed_lines.episode_window = 'post_trigger'
        and coalesce(placed_lines.hospitalization_number = hospitalizations.hospitalization_number, true)
)

select
    episode_id,
    line_key,
    case
        when bool_or(is_in_episode and not is_related) then 'excluded_hospitalization'
        when bool_or(is_in_episode) then 'included_hospitalization'
        else 'hospitalization_outside_episode'
    end as rule
from stay_lines
group by episode_id, line_key
