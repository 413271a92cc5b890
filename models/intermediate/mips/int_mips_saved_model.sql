-- All that it takes to score other episodes as these were scored. A merged age term is saved once per band.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with limits as (
    select distinct
        expected.stratum,
        observed.observed_cap,
        predicted.expected_floor,
        predicted.floor_factor,
        expected.low_residual_limit,
        expected.high_residual_limit,
        expected.outlier_factor
    from {{ ref('int_mips_expected_costs') }} as expected
    inner join {{ ref('int_mips_winsorized_costs') }} as observed on expected.episode_id = observed.episode_id
    inner join {{ ref('int_mips_predicted_costs') }} as predicted on expected.episode_id = predicted.episode_id
)

select distinct
    'mips' as measure,
    regression.stratum,
    'coefficient' as item_kind,
    coalesce(age_terms.band, regression.term) as item,
    regression.coefficient as value
from {{ ref('int_mips_regression') }} as regression
left join {{ ref('int_mips_age_terms') }} as age_terms
    on regression.stratum = age_terms.stratum and regression.term = age_terms.term
where regression.dropped_reason is null

{% for item in mips_saved_items() %}
    union all
    select 'mips' as measure, stratum, 'limit' as item_kind, '{{ item }}' as item, {{ item }} as value from limits
{% endfor %}

union all
select distinct 'mips' as measure, care_setting as stratum, 'post_acute_cap' as item_kind, 'cap' as item, cap as value
from {{ ref('int_mips_irf_ltch_stays') }}
where cap is not null

union all
select 'mips' as measure, 'all' as stratum, 'average' as item_kind, score_level as item, national_average_cost as value
from {{ ref('int_mips_national_averages') }}

union all
select 'mips' as measure, 'all' as stratum, 'dominant_group' as item_kind, tin_hash as item, episode_share as value
from {{ ref('int_mips_dominant_groups') }}
