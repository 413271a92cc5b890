models:
  - name: fct_mips_tin_scores
    description: One row per clinician group with an episode that counts.
    data_tests:
      - unique_key:
          arguments: {columns: [tin]}
    columns:
      - name: tin
        data_type: string
        description: '{{ doc("tin") }}'
      - name: measurement_year
        data_type: integer
        description: '{{ doc("measurement_year") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("mips_episode_count") }}'
      - name: episodes_without_ratio
        data_type: integer
        description: '{{ doc("mips_episodes_without_ratio") }}'
      - name: assigned_days
        data_type: bigint
        description: '{{ doc("mips_total_assigned_days") }}'
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_mean_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_mean_expected_cost") }}'
      - name: cost_ratio
        data_type: double
        description: '{{ doc("mips_cost_ratio") }}'
      - name: national_average_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_national_average_cost") }}'
      - name: national_average_source
        data_type: string
        description: '{{ doc("mips_national_average_source") }}'
      - name: score
        data_type: decimal(18, 2)
        description: '{{ doc("mips_score") }}'
      - name: has_case_minimum
        data_type: boolean
        description: '{{ doc("mips_has_case_minimum") }}'
      - name: estimated_points
        data_type: decimal(3,1)
        description: '{{ doc("mips_estimated_points") }}'
      - name: benchmark_range_low
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_range_low") }}'
      - name: benchmark_range_high
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_range_high") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
      - name: points_basis
        data_type: string
        description: '{{ doc("mips_points_basis") }}'
      - name: benchmark_score
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_score") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_mips_tin_npi_scores
    description: One row per clinician and group with an attributed episode that counts.
    data_tests:
      - unique_key:
          arguments: {columns: [tin, npi]}
    columns:
      - name: tin
        data_type: string
        description: '{{ doc("tin") }}'
      - name: npi
        data_type: string
        description: '{{ doc("npi") }}'
      - name: measurement_year
        data_type: integer
        description: '{{ doc("measurement_year") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("mips_episode_count") }}'
      - name: episodes_without_ratio
        data_type: integer
        description: '{{ doc("mips_episodes_without_ratio") }}'
      - name: assigned_days
        data_type: bigint
        description: '{{ doc("mips_total_assigned_days") }}'
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_mean_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_mean_expected_cost") }}'
      - name: cost_ratio
        data_type: double
        description: '{{ doc("mips_cost_ratio") }}'
      - name: national_average_cost
        data_type: decimal(18, 2)
        description: '{{ doc("mips_national_average_cost") }}'
      - name: national_average_source
        data_type: string
        description: '{{ doc("mips_national_average_source") }}'
      - name: score
        data_type: decimal(18, 2)
        description: '{{ doc("mips_score") }}'
      - name: has_case_minimum
        data_type: boolean
        description: '{{ doc("mips_has_case_minimum") }}'
      - name: estimated_points
        data_type: decimal(3,1)
        description: '{{ doc("mips_estimated_points") }}'
      - name: benchmark_range_low
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_range_low") }}'
      - name: benchmark_range_high
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_range_high") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
      - name: points_basis
        data_type: string
        description: '{{ doc("mips_points_basis") }}'
      - name: benchmark_score
        data_type: decimal(18, 2)
        description: '{{ doc("mips_benchmark_score") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
