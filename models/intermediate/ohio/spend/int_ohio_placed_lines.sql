-- 4.2: every line that touches an episode, with its window. A line is assigned only if both its dates lie in
-- the episode, and to the trigger window only if it ends there.
{{ config(enabled=measure_is_on('ohio')) }}

select
    episodes.episode_id,
    {{ columns_except('claim_lines', ['person_id', 'line_days', 'has_third_party_amount']) }},
    case
        when claim_lines.from_date < episodes.episode_start_date then null
        when claim_lines.to_date <= episodes.trigger_end_date then 'trigger'
        when claim_lines.to_date <= episodes.episode_end_date then 'post_trigger'
    end as episode_window
from {{ ref('int_ohio_episodes') }} as episodes
inner join {{ ref('int_ohio_lines') }} as claim_lines
    on
        episodes.condition = claim_lines.condition
        and episodes.person_id = claim_lines.person_id
        and episodes.episode_start_date <= claim_lines.to_date
        and episodes.episode_end_date >= claim_lines.from_date
