{{ config(enabled=measure_is_on('mips')) }}

{% set flagged_exclusions = [
    'other_primary_payer', 'no_parts_a_b', 'part_c', 'not_enrolled', 'short_window', 'death', 'abroad',
    'cystic_fibrosis', 'sickle_cell_disease', 'prior_lung_cancer', 'prior_lung_surgery',
] %}

with exclusions as (
    {{ exclusion_flags(ref('int_mips_exclusions'), flagged_exclusions) }}
)

select
    episodes.episode_id,
    episodes.person_id,
    episodes.tin,
    {{ measurement_year() }} as measurement_year,
    episodes.window_start_date as attribution_start_date,
    episodes.window_end_date as attribution_end_date,
    episodes.episode_kind,
    episodes.episode_start_date,
    episodes.episode_end_date,
    episodes.episode_days,
    episodes.assigned_days,
    patients.age,
    patients.sub_group,
    patients.has_part_d,
    patients.stratum,
    costs.observed_cost,
    {{ to_cents('costs.scaled_observed_cost') }} as scaled_observed_cost,
    {{ to_cents('expected.winsorized_cost') }} as winsorized_observed_cost,
    {{ to_cents('expected.expected_cost') }} as expected_cost,
    expected.cost_ratio,
    coalesce(expected.is_outlier, false) as is_outlier,
    expected.expected_cost is not null and expected.cost_ratio is null as has_nonpositive_expected_cost,
    patients.is_excluded,
    {% for exclusion in flagged_exclusions %}
        coalesce(exclusions.is_excluded_{{ exclusion }}, false) as is_excluded_{{ exclusion }},
    {% endfor %}
    exclusions.exclusion_reasons,
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_episodes') }} as episodes
inner join {{ ref('int_mips_episode_patients') }} as patients on episodes.episode_id = patients.episode_id
inner join {{ ref('int_mips_episode_costs') }} as costs on episodes.episode_id = costs.episode_id
left join {{ ref('int_mips_expected_costs') }} as expected on episodes.episode_id = expected.episode_id
left join exclusions on episodes.episode_id = exclusions.episode_id
