{# What the TIN and TIN-NPI score marts have in common. #}
{% macro mips_score_columns() -%}
    measurement_year, episode_count, episodes_without_ratio, assigned_days, mean_observed_cost, mean_expected_cost,
    cost_ratio, national_average_cost, national_average_source, score, has_case_minimum, estimated_points,
    benchmark_range_low, benchmark_range_high, is_from_starter_lists, has_short_history, points_basis, benchmark_score
{%- endmacro %}
