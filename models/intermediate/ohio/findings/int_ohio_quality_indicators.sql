-- 4.7: the seven indicators. One is null for a condition without its list, or when its data is absent.
{{ config(enabled=measure_is_on('ohio')) }}

with coded_lines as (
    select
        *,
        claim_type = 'professional' and has_follow_up_visit as is_follow_up,
        claim_type in ('professional', 'outpatient') and has_smoking_cessation as is_counseling,
        has_controller_medication as is_controller
    from {{ ref('int_ohio_lines') }}
),

services as (
    select
        episodes.episode_id,
        bool_or(
            coded_lines.is_follow_up
            and coded_lines.from_date >= episodes.episode_start_date
            and coded_lines.to_date between episodes.trigger_end_date + 1 and episodes.episode_end_date
        ) as has_follow_up_visit,
        bool_or(
            coded_lines.is_follow_up
            and coded_lines.from_date
            between episodes.trigger_end_date + 1 and episodes.trigger_end_date + parameters.early_follow_up_days
        ) as has_early_follow_up_visit,
        bool_or(
            coded_lines.is_controller
            and coded_lines.from_date
            between episodes.episode_start_date - parameters.controller_lookback_days and episodes.episode_end_date
        ) as has_controller_medication,
        bool_or(
            coded_lines.is_counseling
            and coded_lines.from_date >= episodes.episode_start_date
            and coded_lines.to_date <= episodes.episode_end_date
        ) as has_smoking_cessation
    from {{ ref('int_ohio_episodes') }} as episodes
    inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
    inner join coded_lines on episodes.condition = coded_lines.condition and episodes.person_id = coded_lines.person_id
    where coded_lines.is_follow_up or coded_lines.is_counseling or coded_lines.is_controller
    group by episodes.episode_id
),

included_repeats as (
    select distinct repeats.episode_id
    from {{ ref('int_ohio_repeat_exacerbations') }} as repeats
    inner join {{ ref('int_ohio_episode_lines') }} as episode_lines
        on repeats.episode_id = episode_lines.episode_id and repeats.claim_key = episode_lines.claim_key
    where episode_lines.is_included
),

chest_xrays as (
    select distinct episode_id from {{ ref('int_ohio_episode_evidence') }}
    where list_role = 'chest_xray' and is_in_trigger
),

applicable as (
    select
        condition,
        bool_or(list_role = 'controller_medication') as has_controller_metric,
        bool_or(list_role = 'chest_xray') as has_xray_metric
    from {{ ref('int_ohio_lists_in_use') }}
    group by condition
)

select
    episodes.episode_id,
    applicable.has_controller_metric,
    {% for indicator, is_measurable in {
        'has_follow_up_visit': is_present('professional_services'),
        'has_early_follow_up_visit': is_present('professional_services'),
        'has_controller_medication': 'applicable.has_controller_metric and ' ~ is_present('pharmacy_claims'),
        'has_smoking_cessation': is_present('hcpcs_code'),
    }.items() %}
        case when {{ is_measurable }} then coalesce(services.{{ indicator }}, false) end as {{ indicator }},
    {% endfor %}
    included_repeats.episode_id is not null as has_repeat_exacerbation,
    episodes.trigger_claim_type = 'inpatient' as has_inpatient_trigger,
    case when applicable.has_xray_metric then chest_xrays.episode_id is not null end as has_chest_xray
from {{ ref('int_ohio_episodes') }} as episodes
inner join applicable on episodes.condition = applicable.condition
left join services on episodes.episode_id = services.episode_id
left join included_repeats on episodes.episode_id = included_repeats.episode_id
left join chest_xrays on episodes.episode_id = chest_xrays.episode_id
