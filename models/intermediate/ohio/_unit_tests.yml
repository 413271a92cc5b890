unit_tests:
  - name: ohio_3_1_the_input_covers_the_period_and_the_15_months_before
    description: 3.1. For 2023 that is 1 October 2021 to 31 December 2023. Each row stands for one input.
    model: int_ohio_history
    overrides:
      vars: {period_start_date: "2023-01-01"}
    given:
      - input: ref('int_input_period')
        format: csv
        rows: |
          dense_start_date,dense_end_date
          2021-10-01,2023-12-31
          2021-10-02,2023-12-31
          2021-10-01,2023-12-30
    expect:
      format: csv
      rows: |
        dense_start_date,dense_end_date,has_short_history
        2021-10-01,2023-12-31,false
        2021-10-02,2023-12-31,true
        2021-10-01,2023-12-30,true

  - name: ohio_3_3_each_condition_reads_its_own_list_or_else_the_shared_one
    description: 3.3, on four roles. COPD has no list for metrics 2 and 6, which are asthma's alone (4.7).
    model: int_ohio_lists_in_use
    overrides:
      macros:
        ohio_named_roles: {controller_medication: false, chest_xray: false, trigger_specific: true, expired: true}
        respiratory_episodes.config_files: {}
    given:
      - {input: ref('int_ohio_parameters'), rows: [{condition: asthma}, {condition: copd}]}
      - {input: ref('ohio_risk_factors'), rows: []}
      - {input: ref('ohio_comorbidities'), rows: []}
      - input: ref('int_code_lists')
        format: csv
        rows: |
          list_name
          ohio_asthma_controller_medication
          ohio_asthma_chest_xray
          ohio_asthma_trigger_specific
          ohio_copd_trigger_specific
          ohio_copd_expired
          ohio_expired
    expect:
      format: csv
      rows: |
        condition,list_name
        asthma,ohio_asthma_controller_medication
        asthma,ohio_asthma_chest_xray
        asthma,ohio_asthma_trigger_specific
        asthma,ohio_expired
        copd,ohio_copd_trigger_specific
        copd,ohio_copd_expired
