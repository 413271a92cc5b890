-- 4.5: the lines of facility stays. A prorated or capped cost is spread over its lines by rounding the
-- running total, so that they add up to it to the cent.
{{ config(enabled=measure_is_on('mips')) }}

with stay_lines as (
    select
        stays.episode_id,
        stays.is_in_year,
        cost_lines.*,
        claim_lines.data_source,
        claim_lines.claim_id,
        claim_lines.claim_line_number,
        snf.claim_key as prorated_claim_key,
        coalesce(stays.clinical_theme, 'other_post_acute_care') as clinical_theme,
        case
            when cost_lines.unassignable_reason is not null then null
            when stays.is_assigned_inpatient then 1
            else coalesce(snf.assigned_share, capped.assigned_share)
        end as assigned_share,
        case
            when cost_lines.unassignable_reason is not null then cost_lines.unassignable_reason
            when not stays.begins_in_window then 'stay_began_before_window'
            when stays.care_setting = 'inpatient' then coalesce(stays.rule_id, 'no_matching_rule')
            when coalesce(snf.assigned_share, capped.assigned_share) is null then 'no_assigned_inpatient_stay'
            when coalesce(snf.assigned_share, capped.assigned_share) = 1 then stays.care_setting || '_stay'
            when stays.care_setting = 'snf' then 'snf_stay_prorated'
            else stays.care_setting || '_stay_capped'
        end as rule
    from {{ ref('int_mips_episode_stays') }} as stays
    inner join {{ ref('int_mips_cost_lines') }} as cost_lines on stays.stay_key = cost_lines.stay_key
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on cost_lines.line_key = claim_lines.line_key
    left join {{ ref('int_mips_snf_stays') }} as snf
        on stays.episode_id = snf.episode_id and cost_lines.claim_key = snf.claim_key
    left join {{ ref('int_mips_irf_ltch_stays') }} as capped
        on stays.episode_id = capped.episode_id and stays.stay_key = capped.stay_key
),

running_totals as (
    select
        *,
        sum(line_cost) over (
            partition by episode_id, care_setting, prorated_claim_key, assigned_share is null
            order by {{ nulls_last([
                'claim_id', 'data_source', 'claim_line_number', 'line_cost', 'service_date', 'revenue_center_code',
                'hcpcs_code',
            ]) }}
            rows between unbounded preceding and current row
        ) as running_cost
    from stay_lines
)

select
    episode_id,
    is_in_year,
    line_key,
    care_setting,
    service_category,
    service_date,
    line_cost,
    rule,
    clinical_theme,
    assigned_share is not null as is_included,
    {{ to_cents('running_cost * assigned_share') }}
    - {{ to_cents('(running_cost - line_cost) * assigned_share') }} as included_amount
from running_totals
