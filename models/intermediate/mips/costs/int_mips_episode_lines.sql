-- 4.5: every medical line and fill in an episode, with the one rule that includes it or the reason none does.
{{ config(enabled=measure_is_on('mips')) }}

with fills as (
    select
        episodes.episode_id,
        episodes.is_in_year,
        fills.*,
        assigned_services.rule_id,
        assigned_services.clinical_theme,
        case
            when not {{ is_measure_payer('mips', 'fills.payer_type') }} then 'other_payer'
            when not fills.has_cost then 'no_drug_cost'
            when fills.standardized_amount <= 0 then 'no_positive_payment'
            when assigned_services.rule_id is null then 'no_matching_rule'
            -- The episode is compared with those that have no drug costs.
            when not coverage.has_part_d then 'no_part_d'
        end as unassignable_reason
    from {{ ref('int_mips_costed_episodes') }} as episodes
    inner join {{ ref('int_pharmacy_claim_lines') }} as fills
        on
            episodes.person_id = fills.person_id
            and fills.dispensing_date between episodes.episode_start_date and episodes.episode_end_date
    left join {{ ref('int_mips_episode_coverage') }} as coverage on episodes.episode_id = coverage.episode_id
    left join {{ ref('int_mips_assigned_services') }} as assigned_services
        on fills.drug_key = assigned_services.service_key and assigned_services.service_type = 'fill'
)

select * from {{ ref('int_mips_episode_service_lines') }}

union all

select * from {{ ref('int_mips_episode_stay_lines') }}

union all

-- Negative keys keep fills apart from medical lines.
select
    episode_id,
    is_in_year,
    -line_key as line_key,
    'pharmacy' as care_setting,
    'part_d' as service_category,
    dispensing_date as service_date,
    standardized_amount as line_cost,
    coalesce(unassignable_reason, rule_id) as rule,
    clinical_theme,
    unassignable_reason is null as is_included,
    standardized_amount as included_amount
from fills
