unit_tests:
  - name: ohio_3_1_a_payer_reports_only_the_episodes_whose_trigger_it_paid
    description: 3.1. The episode has the window dates of 4.2, with no pre-trigger window, and the names of 4.5.
    model: fct_ohio_episodes
    overrides: &plan_a
      vars: {ohio_reporting_payers: [Plan A], period_start_date: "2023-01-01", ohio_baseline_start_date: null}
      macros: {respiratory_episodes.vocabularies: {}}
    given:
      - &payers
        input: ref('stg_payer_names')
        rows: [{payer: Plan A, payer_key: plana}, {payer: Plan B, payer_key: planb}]
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,payer,episode_start_date,trigger_end_date,episode_end_date,pap_id,rendering_provider_id
          own,asthma,Plan A,2023-03-01,2023-03-03,2023-04-02,hospital,doctor
          other,asthma,Plan B,2023-03-01,2023-03-03,2023-04-02,hospital,doctor
      - input: ref('int_providers')
        rows: [{provider_id: hospital, provider_name: First Hospital}, {provider_id: doctor, provider_name: Dr One}]
      - input: ref('int_ohio_valid_episodes')
        rows: &episodes [{episode_id: own}, {episode_id: other}]
      - {input: ref('int_ohio_rule_exclusions'), rows: *episodes}
      - {input: ref('int_ohio_episode_spend'), rows: *episodes}
      - {input: ref('int_ohio_risk_scores'), rows: *episodes}
      - {input: ref('int_ohio_quality_indicators'), rows: *episodes}
      - {input: ref('int_ohio_coefficients'), rows: [{condition: asthma}]}
      - {input: ref('int_ohio_episode_risk_factors'), rows: []}
      - {input: ref('int_ohio_repeat_exacerbations'), rows: []}
      - &parameters {input: ref('int_ohio_parameters'), rows: [{condition: asthma, configuration_version: c06}]}
      - &no_lists {input: ref('int_code_lists'), rows: []}
      - &no_lists_in_use {input: ref('int_ohio_lists_in_use'), rows: []}
      - &no_history {input: ref('int_ohio_history'), rows: []}
    expect:
      rows:
        - episode_id: own
          pre_trigger_start_date: null
          pre_trigger_end_date: null
          trigger_start_date: 2023-03-01
          trigger_end_date: 2023-03-03
          post_trigger_start_date: 2023-03-04
          post_trigger_end_date: 2023-04-02
          pap_name: First Hospital
          rendering_provider_name: Dr One

  - name: ohio_4_5_a_pap_has_its_directory_name_and_address
    description: 4.5, with the versions of 1.1. Only the period's row, under the reporting payer, is shown.
    model: fct_ohio_paps
    overrides: *plan_a
    given:
      - *payers
      - *parameters
      - *no_lists
      - *no_lists_in_use
      - *no_history
      - input: ref('int_providers')
        format: csv
        rows: |
          provider_id,provider_name,address_1,address_2,city,state,zip_code
          hospital,First Hospital,1 High St,Floor 2,Columbus,OH,43215
      - input: ref('int_ohio_pap_totals')
        format: csv
        rows: &paps |
          basis,condition,payer,pap_id
          period,asthma,Plan A,hospital
          period,asthma,Plan B,hospital
          baseline,asthma,Plan A,hospital
      - {input: ref('int_ohio_pap_shares'), format: csv, rows: *paps}
    expect:
      format: csv
      rows: |
        pap_name,pap_address_1,pap_address_2,pap_city,pap_state,pap_zip_code,algorithm_version,configuration_version
        First Hospital,1 High St,Floor 2,Columbus,OH,43215,a1.2,c06

  - name: ohio_4_9_the_payout_is_the_periods_gain_shares_less_its_risk_shares
    description: 4.9. Plan A reports, and the baseline is every payer's. Without thresholds, as for COPD here, the payout is unknown.
    model: rpt_ohio_payout
    overrides: *plan_a
    given:
      - *payers
      - input: ref('int_ohio_sharing_thresholds')
        rows: [{condition: asthma, threshold_origin: derived}, {condition: copd, threshold_origin: too_few_paps}]
      - input: ref('int_ohio_pap_shares')
        format: csv
        rows: |
          basis,condition,payer,threshold_origin,sharing_amount
          period,asthma,Plan A,derived,875
          period,asthma,Plan A,derived,250
          period,asthma,Plan A,derived,0
          period,asthma,Plan A,derived,-500
          period,asthma,Plan B,derived,9000
          baseline,asthma,Plan B,derived,1625
          period,copd,Plan A,too_few_paps,0
    expect:
      format: csv
      rows: |
        condition,gain_pap_count,risk_pap_count,gain_amount,risk_amount,net_amount,baseline_gain_amount
        asthma,2,1,1125,-500,625,1625
        copd,,,,,,
