models:
  - name: fct_ohio_pap_totals
    description: One row per PAP, across conditions and payers.
    data_tests:
      - unique_key:
          arguments: {columns: [pap_id]}
    columns:
      - name: pap_id
        data_type: string
        description: '{{ doc("pap_pap_id") }}'
      - name: pap_name
        data_type: string
        description: Its name in provider_directory.
      - name: episode_count
        data_type: integer
        description: Its episodes that end in the period.
      - name: valid_episode_count
        data_type: integer
        description: Those that are not excluded.
      - name: total_spend
        data_type: decimal(18, 2)
        description: Their spend, before risk adjustment.
      - name: gain_amount
        data_type: decimal(18, 2)
        description: The sum of its gain shares.
      - name: risk_amount
        data_type: decimal(18, 2)
        description: The sum of its risk shares, which is negative.
      - name: sharing_amount
        data_type: decimal(18, 2)
        description: The two together. Null if any share could not be worked out.
      - name: follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: controller_medication_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_controller_medication_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: repeat_exacerbation_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_repeat_exacerbation_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: inpatient_trigger_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_inpatient_trigger_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: smoking_cessation_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_smoking_cessation_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: chest_xray_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_chest_xray_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'
      - name: early_follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_total_rate") }}'
      - name: peer_early_follow_up_visit_rate
        data_type: double
        description: '{{ doc("pap_total_peer_rate") }}'

  - name: fct_ohio_pap_quality
    description: One row per condition, payer, PAP and quality metric that can be measured.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, payer, pap_id, metric]}
    columns:
      - name: condition
        data_type: string
        description: '{{ doc("pap_condition") }}'
      - name: payer
        data_type: string
        description: '{{ doc("score_payer") }}'
      - name: pap_id
        data_type: string
        description: '{{ doc("pap_pap_id") }}'
      - name: metric
        data_type: string
        description: The rate's column in fct_ohio_paps.
      - name: episode_count
        data_type: integer
        description: The valid episodes.
      - name: met_count
        data_type: integer
        description: Those with what the metric counts.
      - name: rate
        data_type: double
        description: The same as a percent.
      - name: peer_rate
        data_type: double
        description: The percent among other PAPs' valid episodes of the condition.
