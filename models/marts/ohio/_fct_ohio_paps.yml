models:
  - name: fct_ohio_paps
    description: One row per condition, payer and PAP with an episode that ends in the period.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, payer, pap_id]}
      - every_row:
          name: ohio_4_9_only_levels_1_and_2_gain_and_only_level_4_pays
          arguments:
            condition: >-
              coalesce(sharing_amount, 0) = 0 or (has_minimum_volume and case when sharing_amount > 0 then
              sharing_level <= 2 and has_passed_quality else sharing_level = 4 end)
    columns:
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
      - name: pap_address_1
        data_type: string
        description: The PAP's first address line.
      - name: pap_address_2
        data_type: string
        description: The PAP's second address line.
      - name: pap_city
        data_type: string
        description: The PAP's city.
      - name: pap_state
        data_type: string
        description: The PAP's state.
      - name: pap_zip_code
        data_type: string
        description: The PAP's ZIP code.
      - name: period_start_date
        data_type: date
        description: First day of the reporting period.
      - name: period_end_date
        data_type: date
        description: Last day of the reporting period.
      - name: episode_count
        data_type: integer
        description: '{{ doc("pap_episode_count") }}'
      - name: valid_episode_count
        data_type: integer
        description: '{{ doc("pap_valid_episode_count") }}'
      - name: valid_episodes_with_inpatient
        data_type: integer
        description: Valid episodes with inpatient spend.
      - name: valid_episodes_with_outpatient
        data_type: integer
        description: Valid episodes with outpatient spend.
      - name: valid_episodes_with_long_term_care
        data_type: integer
        description: Valid episodes with long-term care spend.
      - name: valid_episodes_with_professional
        data_type: integer
        description: Valid episodes with professional spend.
      - name: valid_episodes_with_pharmacy
        data_type: integer
        description: Valid episodes with pharmacy spend.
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
      - name: average_spend_inpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims over all valid episodes.
      - name: average_spend_inpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims over valid episodes with any.
      - name: average_spend_outpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims over all valid episodes.
      - name: average_spend_outpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims over valid episodes with any.
      - name: average_spend_long_term_care_a
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims over all valid episodes.
      - name: average_spend_long_term_care_b
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims over valid episodes with any.
      - name: average_spend_professional_a
        data_type: decimal(18, 2)
        description: Mean spend on professional claims over all valid episodes.
      - name: average_spend_professional_b
        data_type: decimal(18, 2)
        description: Mean spend on professional claims over valid episodes with any.
      - name: average_spend_pharmacy_a
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims over all valid episodes.
      - name: average_spend_pharmacy_b
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims over valid episodes with any.
      - name: average_spend_pre_trigger_a
        data_type: decimal(18, 2)
        description: Mean spend on claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_b
        data_type: decimal(18, 2)
        description: Mean spend on claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_pre_trigger_inpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_inpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_pre_trigger_outpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_outpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_pre_trigger_long_term_care_a
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_long_term_care_b
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_pre_trigger_professional_a
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_professional_b
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_pre_trigger_pharmacy_a
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the pre-trigger window over all valid episodes.
      - name: average_spend_pre_trigger_pharmacy_b
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the pre-trigger window over valid episodes with any.
      - name: average_spend_trigger_a
        data_type: decimal(18, 2)
        description: Mean spend on claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_b
        data_type: decimal(18, 2)
        description: Mean spend on claims in the trigger window over valid episodes with any.
      - name: average_spend_trigger_inpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_inpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the trigger window over valid episodes with any.
      - name: average_spend_trigger_outpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_outpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the trigger window over valid episodes with any.
      - name: average_spend_trigger_long_term_care_a
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_long_term_care_b
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims in the trigger window over valid episodes with any.
      - name: average_spend_trigger_professional_a
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_professional_b
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the trigger window over valid episodes with any.
      - name: average_spend_trigger_pharmacy_a
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the trigger window over all valid episodes.
      - name: average_spend_trigger_pharmacy_b
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the trigger window over valid episodes with any.
      - name: average_spend_post_trigger_a
        data_type: decimal(18, 2)
        description: Mean spend on claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_b
        data_type: decimal(18, 2)
        description: Mean spend on claims in the post-trigger window over valid episodes with any.
      - name: average_spend_post_trigger_inpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_inpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on inpatient claims in the post-trigger window over valid episodes with any.
      - name: average_spend_post_trigger_outpatient_a
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_outpatient_b
        data_type: decimal(18, 2)
        description: Mean spend on outpatient claims in the post-trigger window over valid episodes with any.
      - name: average_spend_post_trigger_long_term_care_a
        data_type: decimal(18, 2)
        description: Mean spend on long-term care claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_long_term_care_b
        data_type: decimal(18, 2)
        description: >-
          Mean spend on long-term care claims in the post-trigger window over valid episodes with any.
      - name: average_spend_post_trigger_professional_a
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_professional_b
        data_type: decimal(18, 2)
        description: Mean spend on professional claims in the post-trigger window over valid episodes with any.
      - name: average_spend_post_trigger_pharmacy_a
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the post-trigger window over all valid episodes.
      - name: average_spend_post_trigger_pharmacy_b
        data_type: decimal(18, 2)
        description: Mean spend on pharmacy claims in the post-trigger window over valid episodes with any.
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
      - name: algorithm_version
        data_type: string
        description: '{{ doc("ohio_algorithm_version") }}'
      - name: configuration_version
        data_type: string
        description: '{{ doc("ohio_configuration_version") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
