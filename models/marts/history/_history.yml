models:
  - name: dim_period_history
    description: One row per measure and period that has been built in this warehouse.
    data_tests:
      - unique_key:
          arguments: {columns: [period_id]}
    columns:
      - name: period_id
        data_type: string
        description: The measure and the first day of the period.
      - name: measure
        data_type: string
        description: '{{ doc("period_measure") }}'
      - name: period_start_date
        data_type: date
        description: '{{ doc("period_period_start_date") }}'
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: fitness
        data_type: string
        description: '{{ doc("period_fitness") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: mips_measure_name
        data_type: string
        description: '{{ doc("period_mips_measure_name") }}'
      - name: configuration_hash
        data_type: string
        description: '{{ doc("configuration_hash") }}'
      - name: is_comparable
        data_type: boolean
        description: '{{ doc("is_comparable") }}'
      - name: differences
        data_type: string
        description: The lists, parameters and variables that differ from those of the latest period.
      - name: is_demo_data
        data_type: boolean
        description: Whether the period was built from the demo's invented claims.
      - name: format_version
        data_type: integer
        description: The format in which the period is kept.

  - name: fct_provider_score_history
    description: One row per score, for every period built.
    data_tests:
      - unique_key:
          arguments: {columns: [period_id, score_id]}
    columns:
      - name: score_id
        data_type: string
        description: '{{ doc("score_id") }}'
      - name: program
        data_type: string
        description: '{{ doc("score_program") }}'
      - name: period_id
        data_type: string
        description: '{{ doc("kept_period_id") }}'
      - name: provider_id
        data_type: string
        description: '{{ doc("score_provider_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("score_tin") }}'
      - name: payer
        data_type: string
        description: '{{ doc("score_payer") }}'
      - name: peer_group
        data_type: string
        description: '{{ doc("score_peer_group") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("score_episode_count") }}'
      - name: score
        data_type: decimal(18, 2)
        description: '{{ doc("score_score") }}'
      - name: score_low
        data_type: decimal(18, 2)
        description: '{{ doc("score_score_low") }}'
      - name: score_high
        data_type: decimal(18, 2)
        description: '{{ doc("score_score_high") }}'
      - name: reliability
        data_type: double
        description: '{{ doc("score_reliability") }}'
      - name: peer_score
        data_type: decimal(18, 2)
        description: '{{ doc("score_peer_score") }}'
      - name: gap_to_peers
        data_type: decimal(18, 2)
        description: '{{ doc("score_gap_to_peers") }}'
      - name: cost_rank
        data_type: integer
        description: '{{ doc("score_cost_rank") }}'
      - name: ranked_count
        data_type: integer
        description: '{{ doc("score_ranked_count") }}'
      - name: cost_percentile
        data_type: double
        description: '{{ doc("score_cost_percentile") }}'
      - name: shrunken_score
        data_type: decimal(18, 2)
        description: '{{ doc("score_shrunken_score") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: provider_name
        data_type: string
        description: The provider's name when the period was built.
      - name: period_start_date
        data_type: date
        description: '{{ doc("period_period_start_date") }}'
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: fitness
        data_type: string
        description: '{{ doc("period_fitness") }}'
      - name: configuration_hash
        data_type: string
        description: '{{ doc("configuration_hash") }}'
      - name: is_comparable
        data_type: boolean
        description: '{{ doc("is_comparable") }}'

  - name: fct_provider_cost_gap_history
    description: One row per score and cost category, for every period built.
    data_tests:
      - unique_key:
          arguments: {columns: [period_id, score_id, cost_category_id]}
    columns:
      - name: period_id
        data_type: string
        description: '{{ doc("kept_period_id") }}'
      - name: score_id
        data_type: string
        description: '{{ doc("score_id") }}'
      - name: cost_category_id
        data_type: string
        description: '{{ doc("cost_category_id") }}'
      - name: breakdown
        data_type: string
        description: '{{ doc("gap_breakdown") }}'
      - name: provider_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_provider_amount") }}'
      - name: peer_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_peer_amount") }}'
      - name: gap_amount
        data_type: decimal(18, 2)
        description: '{{ doc("gap_gap_amount") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: category_name
        data_type: string
        description: The category in words.
      - name: period_start_date
        data_type: date
        description: '{{ doc("period_period_start_date") }}'
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: fitness
        data_type: string
        description: '{{ doc("period_fitness") }}'
      - name: configuration_hash
        data_type: string
        description: '{{ doc("configuration_hash") }}'
      - name: is_comparable
        data_type: boolean
        description: '{{ doc("is_comparable") }}'

  - name: fct_pap_history
    description: One row per Ohio condition, payer and PAP, with its payment and quality, for every period built.
    data_tests:
      - unique_key:
          arguments: {columns: [period_id, condition, payer, pap_id]}
    columns:
      - name: period_id
        data_type: string
        description: '{{ doc("kept_period_id") }}'
      - name: condition
        data_type: string
        description: '{{ doc("pap_condition") }}'
      - name: payer
        data_type: string
        description: '{{ doc("pap_payer") }}'
      - name: pap_id
        data_type: string
        description: '{{ doc("pap_pap_id") }}'
      - name: pap_name
        data_type: string
        description: '{{ doc("pap_pap_name") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("pap_episode_count") }}'
      - name: valid_episode_count
        data_type: integer
        description: '{{ doc("pap_valid_episode_count") }}'
      - name: has_passed_quality
        data_type: boolean
        description: '{{ doc("pap_has_passed_quality") }}'
      - name: has_minimum_volume
        data_type: boolean
        description: '{{ doc("pap_has_minimum_volume") }}'
      - name: sharing_level
        data_type: integer
        description: '{{ doc("pap_sharing_level") }}'
      - name: sharing_amount
        data_type: decimal(18, 2)
        description: '{{ doc("pap_sharing_amount") }}'
      - name: acceptable_threshold
        data_type: decimal(18, 2)
        description: '{{ doc("pap_acceptable_threshold") }}'
      - name: commendable_threshold
        data_type: decimal(18, 2)
        description: '{{ doc("pap_commendable_threshold") }}'
      - name: gain_sharing_limit
        data_type: decimal(18, 2)
        description: '{{ doc("pap_gain_sharing_limit") }}'
      - name: threshold_origin
        data_type: string
        description: '{{ doc("pap_threshold_origin") }}'
      - name: gain_share_proportion
        data_type: double
        description: '{{ doc("pap_gain_share_proportion") }}'
      - name: risk_share_proportion
        data_type: double
        description: '{{ doc("pap_risk_share_proportion") }}'
      - name: quality_metric_01_threshold
        data_type: double
        description: '{{ doc("pap_quality_metric_01_threshold") }}'
      - name: quality_metric_02_threshold
        data_type: double
        description: '{{ doc("pap_quality_metric_02_threshold") }}'
      - name: total_spend
        data_type: decimal(18, 2)
        description: '{{ doc("pap_total_spend") }}'
      - name: average_spend
        data_type: decimal(18, 2)
        description: '{{ doc("pap_average_spend") }}'
      - name: total_adjusted_spend
        data_type: decimal(18, 2)
        description: '{{ doc("pap_total_adjusted_spend") }}'
      - name: average_adjusted_spend
        data_type: decimal(18, 2)
        description: '{{ doc("pap_average_adjusted_spend") }}'
      - name: risk_adjustment_ratio
        data_type: double
        description: '{{ doc("pap_risk_adjustment_ratio") }}'
      - name: follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_follow_up_visit_rate") }}'
      - name: controller_medication_rate
        data_type: double
        description: '{{ doc("pap_controller_medication_rate") }}'
      - name: repeat_exacerbation_rate
        data_type: double
        description: '{{ doc("pap_repeat_exacerbation_rate") }}'
      - name: inpatient_trigger_rate
        data_type: double
        description: '{{ doc("pap_inpatient_trigger_rate") }}'
      - name: smoking_cessation_rate
        data_type: double
        description: '{{ doc("pap_smoking_cessation_rate") }}'
      - name: chest_xray_rate
        data_type: double
        description: '{{ doc("pap_chest_xray_rate") }}'
      - name: early_follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_early_follow_up_visit_rate") }}'
      - name: period_start_date
        data_type: date
        description: '{{ doc("period_period_start_date") }}'
      - name: period_end_date
        data_type: date
        description: '{{ doc("period_period_end_date") }}'
      - name: fitness
        data_type: string
        description: '{{ doc("period_fitness") }}'
      - name: configuration_hash
        data_type: string
        description: '{{ doc("configuration_hash") }}'
      - name: is_comparable
        data_type: boolean
        description: '{{ doc("is_comparable") }}'
