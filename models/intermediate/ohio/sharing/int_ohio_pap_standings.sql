-- 4.9: whether each PAP has the minimum volume, and passes the metrics tied to gain sharing. One that could not be
-- measured does not pass. Missing thresholds come from the baseline's PAPs if enough have the volume,
-- and else from the period's.
{{ config(enabled=measure_is_on('ohio')) }}

with paps as (
    select
        totals.basis,
        totals.condition,
        totals.payer,
        totals.pap_id,
        totals.total_spend,
        totals.average_adjusted_spend,
        cast(totals.average_adjusted_spend as decimal(18, 6)) as compared_spend,
        parameters.gain_share_proportion,
        parameters.risk_share_proportion,
        totals.valid_episode_count >= parameters.minimum_valid_episodes as has_minimum_volume,
        coalesce(
            totals.follow_up_visit_rate >= parameters.quality_metric_01_threshold
            and (
                not totals.has_controller_metric
                or totals.controller_medication_rate >= parameters.quality_metric_02_threshold
            ),
            false
        ) as has_passed_quality
    from {{ ref('int_ohio_pap_totals') }} as totals
    inner join {{ ref('int_ohio_parameters') }} as parameters on totals.condition = parameters.condition
),

full_years as (
    select paps.condition, paps.basis
    from paps
    inner join {{ ref('int_ohio_parameters') }} as parameters on paps.condition = parameters.condition
    where paps.has_minimum_volume
    group by paps.condition, paps.basis, parameters.minimum_paps_to_derive
    having count(*) >= parameters.minimum_paps_to_derive
),

chosen_years as (
    select condition, case when bool_or(basis = 'baseline') then 'baseline' else 'period' end as basis
    from full_years
    group by condition
)

select
    paps.*,
    paps.has_minimum_volume and chosen_years.basis is not null as sets_thresholds
from paps
left join chosen_years on paps.condition = chosen_years.condition and paps.basis = chosen_years.basis
