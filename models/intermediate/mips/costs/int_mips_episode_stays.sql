-- 4.5: facility stays that touch an episode. A stay belongs to the episodes in whose window it begins, and
-- an inpatient stay is assigned whole when a service rule matches it.
{{ config(enabled=measure_is_on('mips')) }}

with stay_costs as (
    select
        stay_key,
        sum(line_cost) as stay_cost
    from {{ ref('int_mips_cost_lines') }}
    where stay_key is not null and unassignable_reason is null
    group by stay_key
)

select
    episodes.episode_id,
    episodes.episode_end_date,
    episodes.is_in_year,
    stays.stay_key,
    stays.person_id,
    stays.care_setting,
    stays.admission_date,
    stays.discharge_date,
    stays.qualifying_stay_end_date,
    stay_costs.stay_cost,
    assigned_services.rule_id,
    assigned_services.clinical_theme,
    stays.admission_date >= episodes.episode_start_date as begins_in_window,
    stays.admission_date >= episodes.episode_start_date
    and assigned_services.rule_id is not null
    and stay_costs.stay_cost is not null as is_assigned_inpatient
from {{ ref('int_mips_costed_episodes') }} as episodes
inner join {{ ref('int_stays') }} as stays
    on
        episodes.person_id = stays.person_id
        and episodes.episode_end_date >= stays.admission_date
        and episodes.episode_start_date <= greatest(stays.discharge_date, stays.last_billed_date)
left join stay_costs on stays.stay_key = stay_costs.stay_key
left join {{ ref('int_mips_assigned_services') }} as assigned_services
    on cast(stays.stay_key as string) = assigned_services.service_key and assigned_services.service_type = 'stay'
