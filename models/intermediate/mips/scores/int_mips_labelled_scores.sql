-- Scores as the marts show them, with their points and what they rest on.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select
    scores.score_level,
    scores.tin,
    scores.npi,
    {{ measurement_year() }} as measurement_year,
    cast(scores.episode_count as integer) as episode_count,
    cast(scores.episodes_without_ratio as integer) as episodes_without_ratio,
    cast(scores.assigned_days as bigint) as assigned_days,
    {{ to_cents('scores.mean_observed_cost') }} as mean_observed_cost,
    {{ to_cents('scores.mean_expected_cost') }} as mean_expected_cost,
    scores.cost_ratio,
    {{ to_cents('scores.national_average_cost') }} as national_average_cost,
    scores.national_average_source,
    scores.score,
    scores.has_case_minimum,
    points.estimated_points,
    points.points_basis,
    points.benchmark_score,
    points.benchmark_range_low,
    points.benchmark_range_high,
    {{ is_from_starter_lists('mips') }} as is_from_starter_lists,
    history.has_short_history
from {{ ref('int_mips_scores') }} as scores
cross join {{ ref('int_mips_history') }} as history
left join {{ ref('int_mips_points') }} as points
    on scores.tin = points.tin and scores.npi is not distinct from points.npi
