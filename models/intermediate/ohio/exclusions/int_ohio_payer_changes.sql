-- 4.6: the episodes with a plan's start or end in their window. For a patient in no plan, a payer's start or end
-- counts instead, if another Medicaid payer covers them in the window or on the day beyond that side of it.
{{ config(enabled=measure_is_on('ohio')) }}

with spans as (
    select
        episodes.episode_id,
        spans.status,
        spans.plan,
        spans.start_date between episodes.episode_start_date and episodes.episode_end_date as starts_within,
        spans.end_date between episodes.episode_start_date and episodes.episode_end_date as ends_within,
        spans.end_date < episodes.episode_start_date as is_before,
        spans.start_date > episodes.episode_end_date as is_after
    from {{ ref('int_ohio_episodes') }} as episodes
    inner join {{ ref('int_ohio_coverage_spans') }} as spans
        on
            episodes.condition = spans.condition
            and episodes.person_id = spans.person_id
            and episodes.episode_start_date - 1 <= spans.end_date
            and episodes.episode_end_date + 1 >= spans.start_date
),

plans as (
    select * from spans
    where status = 'managed_care' and not is_before and not is_after
),

payers as (
    select * from spans
    where status = 'payer' and not exists (
        select 1 from plans
        where plans.episode_id = spans.episode_id
    )
)

select episode_id from plans
where starts_within or ends_within

union

select payers.episode_id
from payers
inner join payers as others on payers.episode_id = others.episode_id and payers.plan != others.plan
where (payers.starts_within and not others.is_after) or (payers.ends_within and not others.is_before)
