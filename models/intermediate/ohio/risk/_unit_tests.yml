unit_tests:
  - name: ohio_4_8_the_risk_score_is_neutral_spend_over_predicted_spend
    description: >-
      4.8, whose example of two factors is here 500 / (500 + 300 + 200). Adjusted spend is spend times the score. A
      prediction that is not positive leaves it unadjusted.
    model: int_ohio_risk_scores
    given:
      - input: ref('int_ohio_coefficients')
        format: csv
        rows: |
          condition,factor_number,coefficient
          asthma,0,500
          asthma,1,300
          asthma,2,200
          asthma,3,-100
          asthma,4,-500
          asthma,5,
          copd,0,1000
          copd,1,250
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition
          no_factors,asthma
          two_factors,asthma
          half_a_cent,asthma
          negative_factor,asthma
          predicts_zero,asthma
          predicts_less,asthma
          no_coefficient,asthma
          copd,copd
      - input: ref('int_ohio_episode_risk_factors')
        format: csv
        rows: |
          episode_id,condition,factor_number
          two_factors,asthma,1
          two_factors,asthma,2
          half_a_cent,asthma,1
          half_a_cent,asthma,2
          negative_factor,asthma,3
          predicts_zero,asthma,4
          predicts_less,asthma,3
          predicts_less,asthma,4
          no_coefficient,asthma,5
          copd,copd,1
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id,spend,normalized_spend
          no_factors,1000,1000
          two_factors,1000,1250
          half_a_cent,100.01,100.01
          negative_factor,1000,1000
          predicts_zero,1000,1000
          predicts_less,1000,1000
          no_coefficient,1000,1000
          copd,1000,1000
    expect:
      format: csv
      rows: |
        episode_id,risk_score,adjusted_spend,is_risk_adjusted
        no_factors,1,1000,true
        two_factors,0.5,500,true
        half_a_cent,0.5,50.01,true
        negative_factor,1.25,1250,true
        predicts_zero,1,1000,false
        predicts_less,1,1000,false
        no_coefficient,1,1000,true
        copd,0.8,800,true

  - name: ohio_4_8_coefficients_are_all_given_or_all_fitted
    description: 4.8. Asthma's are the user's, and COPD's are fitted. Factor 0 is the risk-neutral spend.
    model: int_ohio_coefficients
    overrides:
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('ohio_risk_factors')
        format: csv
        rows: |
          condition,factor_number,risk_factor
          asthma,1,age_under_10
          asthma,22,pneumonia
          copd,11,mycoses
          copd,13,obesity
          copd,14,pneumonia
      - input: ref('int_ohio_parameters')
        rows: [{condition: asthma, average_risk_neutral_spend: 500}, {condition: copd}]
      - input: ref('int_parameters')
        format: csv
        rows: |
          condition,parameter,value
          asthma,average_risk_neutral_spend,500
          asthma,risk_coefficient_001,-40
      - input: ref('int_linear_fits')
        format: csv
        rows: |
          measure,stratum,term,coefficient,dropped_reason
          ohio,copd,intercept,1000,
          ohio,copd,mycoses,,negative_coefficient
          ohio,copd,pneumonia,600,
          mips,copd,obesity,50,
    expect:
      format: csv
      rows: |
        condition,factor_number,coefficient,origin,missing_reason
        asthma,0,500,user,
        asthma,1,-40,user,
        asthma,22,,user,not_given
        copd,0,1000,derived,
        copd,11,,derived,negative_coefficient
        copd,13,,derived,too_few_episodes
        copd,14,600,derived,

  - name: ohio_2_3_8_the_regression_is_of_normalized_spend_on_common_factors
    description: 2.3.4 and 2.3.8. A factor needs two episodes here, and a clinical one is tested. COPD's coefficients were given.
    model: int_ohio_cross_products
    given:
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,minimum_factor_episodes,average_risk_neutral_spend
          asthma,2,
          copd,2,1000
      - &fitting_episodes
        input: ref('int_ohio_fitting_episodes')
        format: csv
        rows: |
          episode_id,condition
          first,asthma
          second,asthma
          third,asthma
          copd,copd
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id,spend,normalized_spend
          first,1,100
          second,1,200
          third,1,400
          invalid,1,9000
          copd,1,800
      - input: ref('int_ohio_episode_risk_factors')
        format: csv
        rows: |
          episode_id,condition,factor_number,risk_factor,is_clinical
          first,asthma,10,diabetes,true
          second,asthma,10,diabetes,true
          third,asthma,22,pneumonia,true
          invalid,asthma,22,pneumonia,true
    expect:
      format: csv
      rows: |
        stratum,term,other_term,is_dropped_if_negative,episode_count,outcome_sum
        asthma,intercept,intercept,false,3,700
        asthma,diabetes,intercept,true,2,300
        asthma,diabetes,diabetes,true,2,300

  - name: ohio_2_3_6_values_are_derived_from_a_years_otherwise_valid_episodes
    description: 2.3.6. Two are needed here, and COPD has one.
    model: int_ohio_fitting_episodes
    given:
      - input: ref('int_ohio_parameters')
        rows: [{condition: asthma, minimum_episodes_to_derive: 2}, {condition: copd, minimum_episodes_to_derive: 2}]
      - input: ref('int_ohio_derivation')
        format: csv
        rows: |
          condition,start_date,end_date,episode_count
          asthma,2022-01-01,2022-12-31,2
          copd,2023-01-01,2023-12-31,1
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,episode_end_date
          day_before,asthma,2021-12-31
          first_day,asthma,2022-01-01
          last_day,asthma,2022-12-31
          day_after,asthma,2023-01-01
          excluded,asthma,2022-06-01
          too_few,copd,2023-06-01
      - input: ref('int_ohio_rule_exclusions')
        format: csv
        rows: |
          episode_id,is_excluded_by_rule
          day_before,false
          first_day,false
          last_day,false
          day_after,false
          excluded,true
          too_few,false
    expect:
      rows: [{episode_id: first_day}, {episode_id: last_day}]

  - name: ohio_2_3_6_the_high_outlier_threshold_is_three_deviations_above_the_mean
    description: 2.3.6. Asthma's is 200 + 3 × 100, over otherwise valid episodes. COPD's is the user's.
    model: int_ohio_outlier_thresholds
    given:
      - *fitting_episodes
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,high_outlier_deviations,high_outlier_threshold
          asthma,3,
          copd,3,30000
      - input: ref('int_ohio_risk_scores')
        format: csv
        rows: |
          episode_id,adjusted_spend
          first,100
          second,200
          third,300
          invalid,9000
          copd,800
    expect:
      format: csv
      rows: |
        condition,high_outlier_threshold
        asthma,500
        copd,30000

  - name: ohio_4_6_adjusted_spend_above_the_threshold_is_a_high_outlier
    description: 4.6. An episode is valid when no exclusion applies. COPD has no threshold here.
    model: int_ohio_valid_episodes
    given:
      - input: ref('int_ohio_outlier_thresholds')
        rows: [{condition: asthma, high_outlier_threshold: 20000}, {condition: copd}]
      - input: ref('int_ohio_risk_scores')
        format: csv
        rows: |
          episode_id,condition,adjusted_spend
          at_threshold,asthma,20000
          a_cent_above,asthma,20000.01
          excluded,asthma,500
          excluded_outlier,asthma,25000
          no_threshold,copd,1000000
      - input: ref('int_ohio_rule_exclusions')
        format: csv
        rows: |
          episode_id,is_excluded_by_rule
          at_threshold,false
          a_cent_above,false
          excluded,true
          excluded_outlier,true
          no_threshold,false
    expect:
      format: csv
      rows: |
        episode_id,is_excluded_high_outlier,is_valid
        at_threshold,false,true
        a_cent_above,true,false
        excluded,false,false
        excluded_outlier,true,false
        no_threshold,false,true
