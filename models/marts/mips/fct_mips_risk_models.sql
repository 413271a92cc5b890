{{ config(enabled=measure_is_on('mips')) }}

with fits as (
    select
        stratum,
        count(coefficient) - 1 as term_count,
        max(r_squared) as r_squared
    from {{ ref('int_mips_regression') }}
    group by stratum
),

strata as (
    select
        patients.stratum,
        patients.sub_group,
        patients.has_part_d,
        count(*) as episode_count,
        count(*) filter (where expected.is_outlier) as outlier_count,
        max(observed.observed_cap) as observed_cap,
        max(predicted.expected_floor) as expected_floor
    from {{ ref('int_mips_episode_patients') }} as patients
    inner join {{ ref('int_mips_winsorized_costs') }} as observed on patients.episode_id = observed.episode_id
    inner join {{ ref('int_mips_predicted_costs') }} as predicted on patients.episode_id = predicted.episode_id
    inner join {{ ref('int_mips_expected_costs') }} as expected on patients.episode_id = expected.episode_id
    group by patients.stratum, patients.sub_group, patients.has_part_d
)

select
    strata.stratum,
    strata.sub_group,
    strata.has_part_d,
    cast(strata.episode_count as integer) as episode_count,
    cast(strata.outlier_count as integer) as outlier_count,
    cast(fits.term_count as integer) as term_count,
    fits.term_count = 0 as is_intercept_only,
    fits.r_squared,
    {{ to_cents('strata.observed_cap') }} as observed_cost_cap,
    {{ to_cents('strata.expected_floor') }} as expected_cost_floor,
    {{ mips_measure_value() }} as mips_measure
from strata
inner join fits on strata.stratum = fits.stratum
