-- 4.4: whether a clinician has at least 30% of the TIN's qualifying lines in the episode, a qualifying
-- line in the year up to its start (check 1), related prescribing (check 2), and a specialty that MIPS covers.
{{ config(enabled=measure_is_on('mips')) }}

with qualifying_lines as (
    select
        *,
        {{ in_list('specialty_code', 'specialty', 'mips_eligible_specialty') }} as is_eligible_specialty
    from {{ ref('int_mips_qualifying_lines') }}
),

billed as (
    select
        episodes.episode_id,
        episodes.tin,
        episodes.assigned_days,
        qualifying_lines.npi,
        count(*) filter (where qualifying_lines.service_date >= episodes.episode_start_date) as line_count,
        min(qualifying_lines.service_date) <= episodes.episode_start_date as has_prior_service,
        coalesce(
            bool_or(qualifying_lines.is_eligible_specialty) filter (where qualifying_lines.specialty_code is not null),
            true
        ) as has_eligible_specialty
    from {{ ref('int_mips_episodes') }} as episodes
    inner join qualifying_lines
        on
            episodes.person_id = qualifying_lines.person_id
            and episodes.tin = qualifying_lines.tin
            and qualifying_lines.service_date between episodes.episode_start_date - 365 and episodes.episode_end_date
    group by
        episodes.episode_id, episodes.tin, episodes.assigned_days, episodes.episode_start_date, qualifying_lines.npi
),

-- A line without an NPI is still one of the TIN's.
totalled as (
    select
        *,
        cast(sum(line_count) over (partition by episode_id) as integer) as episode_line_count
    from billed
),

checked as (
    select
        totalled.*,
        totalled.line_count >= parameters.clinician_share * totalled.episode_line_count as has_minimum_share,
        prescribers.npi is not null or not {{ is_present('prescriber') }}
        or {{ lacks_mips_list('mips_condition_drug') }} as has_prescribing
    from totalled
    cross join {{ ref('int_mips_parameters') }} as parameters
    left join {{ ref('int_mips_prescribers') }} as prescribers on totalled.npi = prescribers.npi
    where totalled.npi is not null and totalled.line_count > 0
)

select
    *,
    cast(line_count as double) / episode_line_count as line_share,
    has_prior_service and has_prescribing and has_eligible_specialty as has_passed_checks
from checked
