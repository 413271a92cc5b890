-- 4.5: medical lines outside facility stays, by their start date. The TIN's own trigger and reaffirming claims
-- are assigned whole, inpatient E&M follows its stay, and every other line needs a service rule.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with episode_lines as (
    select
        episodes.episode_id,
        episodes.tin,
        episodes.is_in_year,
        cost_lines.*,
        {{ mips_signature('cost_lines.') }} as signature
    from {{ ref('int_mips_costed_episodes') }} as episodes
    inner join {{ ref('int_mips_cost_lines') }} as cost_lines
        on
            episodes.person_id = cost_lines.person_id
            and cost_lines.service_date between episodes.episode_start_date and episodes.episode_end_date
    where cost_lines.stay_key is null
),

stay_evaluations as (
    select
        stays.episode_id,
        cost_lines.line_key,
        min(stays.clinical_theme) as clinical_theme
    from {{ ref('int_mips_cost_lines') }} as cost_lines
    inner join {{ ref('int_mips_episode_stays') }} as stays
        on
            cost_lines.person_id = stays.person_id
            and cost_lines.service_date between stays.admission_date and stays.discharge_date
    where
        stays.is_assigned_inpatient
        and cost_lines.care_setting = 'professional'
        and {{ in_list('cost_lines.hcpcs_code', 'hcpcs', 'mips_inpatient_evaluation') }}
    group by stays.episode_id, cost_lines.line_key
),

matched as (
    select
        episode_lines.*,
        case
            when exists (
                select 1 from {{ ref('int_mips_qualifying_lines') }} as qualifying
                where qualifying.claim_key = episode_lines.claim_key and qualifying.tin = episode_lines.tin
            ) then 'trigger_or_reaffirming_claim'
            when stay_evaluations.line_key is not null then 'inpatient_evaluation'
            else assigned_services.rule_id
        end as matched_rule,
        coalesce(stay_evaluations.clinical_theme, assigned_services.clinical_theme, 'chronic_care') as clinical_theme
    from episode_lines
    left join stay_evaluations
        on episode_lines.episode_id = stay_evaluations.episode_id and episode_lines.line_key = stay_evaluations.line_key
    left join {{ ref('int_mips_assigned_services') }} as assigned_services
        on episode_lines.signature = assigned_services.service_key and assigned_services.service_type = 'line'
)

select
    episode_id,
    is_in_year,
    line_key,
    care_setting,
    service_category,
    service_date,
    line_cost,
    coalesce(unassignable_reason, matched_rule, 'no_matching_rule') as rule,
    clinical_theme,
    unassignable_reason is null and matched_rule is not null as is_included,
    line_cost as included_amount
from matched
