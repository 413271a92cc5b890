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

  - name: ohio_4_6_an_episode_shows_each_of_its_exclusions_and_risk_factors
    description: 4.6 and 4.8. The condition has factors 1 and 2 here, so a third is neither present nor absent.
    model: fct_ohio_episodes
    overrides: *plan_a
    given:
      - *payers
      - *parameters
      - *no_lists
      - *no_lists_in_use
      - *no_history
      - {input: ref('int_providers'), rows: []}
      - {input: ref('int_ohio_repeat_exacerbations'), rows: []}
      - input: ref('int_ohio_episodes')
        rows: [{episode_id: valid, condition: asthma, payer: Plan A}, {episode_id: excluded, condition: asthma, payer: Plan A}]
      - input: ref('int_ohio_valid_episodes')
        rows: [{episode_id: valid, is_valid: true}, {episode_id: excluded, is_valid: false, is_excluded_high_outlier: true}]
      - input: ref('int_ohio_rule_exclusions')
        rows: [{episode_id: valid}, {episode_id: excluded, is_excluded_exempt_pap: true}]
      - input: ref('int_ohio_episode_spend')
        rows: &both [{episode_id: valid}, {episode_id: excluded}]
      - {input: ref('int_ohio_risk_scores'), rows: *both}
      - {input: ref('int_ohio_quality_indicators'), rows: *both}
      - input: ref('int_ohio_coefficients')
        rows: [{condition: asthma, factor_number: 1}, {condition: asthma, factor_number: 2}]
      - {input: ref('int_ohio_episode_risk_factors'), rows: [{episode_id: valid, factor_number: 2}]}
    expect:
      format: csv
      rows: |
        episode_id,is_excluded,exclusion_reasons,has_risk_factor_001,has_risk_factor_002,has_risk_factor_003
        valid,false,,false,true,
        excluded,true,"exempt_pap, high_outlier",false,false,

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
        pap_name,pap_address_1,pap_address_2,pap_city,pap_state,pap_zip_code,algorithm_version,configuration_version,period_start_date,period_end_date
        First Hospital,1 High St,Floor 2,Columbus,OH,43215,a1.2,c06,2023-01-01,2023-12-31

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

  - name: ohio_3_4_the_episode_table_has_the_specifications_abbreviations
    description: 3.4.1, on a field or two of each group. A flag is 1 or 0, and the quality metrics have 4.7's numbers.
    model: rpt_ohio_episode_output
    given:
      - input: ref('fct_ohio_episodes')
        format: csv
        rows: |
          person_id,is_excluded,is_excluded_left_against_advice,is_excluded_death,claim_count_post_trigger_pharmacy,spend,normalized_spend,adjusted_spend,has_risk_factor_002,has_follow_up_visit,has_early_follow_up_visit
          patient,true,true,false,2,1000,1250,500,true,true,false
    expect:
      format: csv
      rows: |
        MemberID,ExclAny,ExclAMA,ExclDeath,EpiClaimCountPostTrigPharma,EpiSpendNonadjCustom,EpiSpendNonAdjNorm,EpiSpendAdjCustom,RF002,EpiQM01,EpiQM07
        patient,1,1,0,2,1000,1250,500,1,1,0

  - name: ohio_3_4_the_pap_table_has_the_specifications_abbreviations
    description: 3.4.2, on a field or two of each group.
    model: rpt_ohio_pap_output
    given:
      - input: ref('fct_ohio_paps')
        format: csv
        rows: |
          pap_id,episode_count,valid_episode_count,has_passed_quality,has_minimum_volume,sharing_amount,sharing_level,average_spend_inpatient_a,average_spend_inpatient_b,controller_medication_rate
          hospital,6,5,false,true,-1000,4,800,1000,40
    expect:
      format: csv
      rows: |
        PAPID,PAPEpisodesTotal,PAPEpisodesValid,PAPQMPassOverall,MinEpiPass,PAPGainRiskShare,PAPSharingLevel,PAPSpendNonadjCustomAvgIPA,PAPSpendNonadjCustomAvgIPB,PAPQM02
        hospital,6,5,0,1,-1000,4,800,1000,40
