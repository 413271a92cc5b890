unit_tests:
  - name: ohio_4_4_a_paps_averages_and_rates_are_over_its_valid_episodes
    description: 4.4, 4.7 and 4.8. Four of the five valid episodes have inpatient spend. A metric that none has a value for has no rate.
    model: int_ohio_pap_totals
    overrides: &period
      vars: {period_start_date: "2023-01-01"}
    given:
      - &period_alone
        input: ref('int_ohio_derivation')
        rows: [{condition: asthma, basis: period, start_date: 2023-01-01, end_date: 2023-12-31}]
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,pap_id,episode_end_date
          stay_1,asthma,hospital,2023-03-31
          stay_2,asthma,hospital,2023-03-31
          stay_3,asthma,hospital,2023-03-31
          stay_4,asthma,hospital,2023-03-31
          visit,asthma,hospital,2023-03-31
          invalid,asthma,hospital,2023-03-31
      - input: ref('int_ohio_valid_episodes')
        format: csv
        rows: |
          episode_id,is_valid
          stay_1,true
          stay_2,true
          stay_3,true
          stay_4,true
          visit,true
          invalid,false
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id,spend,spend_inpatient
          stay_1,1000,1000
          stay_2,2000,2000
          stay_3,3000,3000
          stay_4,4000,4000
          visit,500,0
          invalid,9000,9000
      - input: ref('int_ohio_risk_scores')
        format: csv
        rows: |
          episode_id,adjusted_spend
          stay_1,1000
          stay_2,2000
          stay_3,3000
          stay_4,2000
          visit,500
          invalid,9000
      - input: ref('int_ohio_quality_indicators')
        format: csv
        rows: |
          episode_id,has_follow_up_visit,has_controller_medication,has_repeat_exacerbation,has_inpatient_trigger,has_smoking_cessation,has_chest_xray,has_early_follow_up_visit
          stay_1,true,true,false,true,false,,true
          stay_2,true,true,false,true,false,,true
          stay_3,true,true,false,true,false,,false
          stay_4,false,true,false,true,false,,false
          visit,false,true,true,false,false,,false
          invalid,true,false,true,true,true,,true
    expect:
      rows:
        - episode_count: 6
          valid_episode_count: 5
          valid_episodes_with_inpatient: 4
          total_spend: 10500
          average_spend: 2100
          average_spend_inpatient_a: 2000
          average_spend_inpatient_b: 2500
          total_adjusted_spend: 8500
          average_adjusted_spend: 1700
          follow_up_visit_rate: 60
          controller_medication_rate: 100
          repeat_exacerbation_rate: 20
          inpatient_trigger_rate: 80
          smoking_cessation_rate: 0
          chest_xray_rate: null
          early_follow_up_visit_rate: 40

  - name: ohio_4_4_breakout_a_divides_by_100_episodes_and_b_by_the_80_with_such_spend
    description: 4.4's example. Each of the 80 has $1,000 of inpatient spend, so A is 80,000 / 100 and B is 80,000 / 80.
    model: int_ohio_pap_totals
    overrides: *period
    given:
      - *period_alone
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,pap_id,episode_end_date
          {%- for episode in range(100) %}
          {{ episode }},asthma,hospital,2023-03-31
          {%- endfor %}
      - input: ref('int_ohio_valid_episodes')
        format: csv
        rows: |
          episode_id,is_valid
          {%- for episode in range(100) %}
          {{ episode }},true
          {%- endfor %}
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id,spend_inpatient
          {%- for episode in range(100) %}
          {{ episode }},{{ 1000 if episode < 80 else 0 }}
          {%- endfor %}
      - input: ref('int_ohio_risk_scores')
        format: csv
        rows: &hundred |
          episode_id
          {%- for episode in range(100) %}
          {{ episode }}
          {%- endfor %}
      - {input: ref('int_ohio_quality_indicators'), format: csv, rows: *hundred}
    expect:
      format: csv
      rows: |
        valid_episode_count,valid_episodes_with_inpatient,average_spend_inpatient_a,average_spend_inpatient_b
        100,80,800,1000

  - name: ohio_4_9_each_payer_counts_the_episodes_that_end_in_the_period
    description: 4.9. Those of the baseline year, here 2021, are counted apart.
    model: int_ohio_pap_totals
    overrides: *period
    given:
      - input: ref('int_ohio_derivation')
        rows: [{condition: asthma, basis: baseline, start_date: 2021-01-01, end_date: 2021-12-31}]
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,payer,pap_id,episode_end_date
          baseline,asthma,Plan A,hospital,2021-12-31
          day_before,asthma,Plan A,hospital,2022-12-31
          first_day,asthma,Plan A,hospital,2023-01-01
          last_day,asthma,Plan A,hospital,2023-12-31
          day_after,asthma,Plan A,hospital,2024-01-01
          other_payer,asthma,Plan B,hospital,2023-06-01
          no_pap,asthma,Plan A,,2023-06-01
      - input: ref('int_ohio_valid_episodes')
        format: csv
        rows: &episodes |
          episode_id
          baseline
          day_before
          first_day
          last_day
          day_after
          other_payer
          no_pap
      - {input: ref('int_ohio_episode_spend'), format: csv, rows: *episodes}
      - {input: ref('int_ohio_risk_scores'), format: csv, rows: *episodes}
      - {input: ref('int_ohio_quality_indicators'), format: csv, rows: *episodes}
    expect:
      format: csv
      rows: |
        basis,payer,pap_id,episode_count
        baseline,Plan A,hospital,1
        period,Plan A,hospital,2
        period,Plan B,hospital,1

  - name: ohio_4_9_a_pap_needs_five_valid_episodes_and_every_tied_metric
    description: 4.7 and 4.9. A metric passes at its threshold, and not when it could not be measured. COPD has only the first.
    model: int_ohio_pap_standings
    given:
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,minimum_valid_episodes,quality_metric_01_threshold,quality_metric_02_threshold
          asthma,5,60,40
          copd,5,20,
      - input: ref('int_ohio_pap_totals')
        format: csv
        rows: |
          condition,pap_id,episode_count,valid_episode_count,follow_up_visit_rate,controller_medication_rate,has_controller_metric
          asthma,at_thresholds,5,5,60,40,true
          asthma,four_valid,5,4,75,50,true
          asthma,few_visits,5,5,59.9,100,true
          asthma,few_controllers,5,5,100,39.9,true
          asthma,no_pharmacy_claims,5,5,100,,true
          copd,copd,5,5,20,,false
          copd,copd_few_visits,5,5,19.9,,false
    expect:
      format: csv
      rows: |
        pap_id,has_minimum_volume,has_passed_quality
        at_thresholds,true,true
        four_valid,false,true
        few_visits,true,false
        few_controllers,true,false
        no_pharmacy_claims,true,false
        copd,true,true
        copd_few_visits,true,false

  - name: ohio_4_9_the_sharing_level_and_amount_follow_the_three_thresholds
    description: >-
      4.9, and 2.3.9 with exhibit 4. The share is total spend × proportion × (threshold − average) / average, and a gain
      stops growing at the limit. `between` earns 3,000 × 0.5 × 200 / 600, and `far_above` owes 10,000 × 0.25 × 800 / 2,000.
    model: int_ohio_pap_shares
    given:
      - &thresholds
        input: ref('int_ohio_sharing_thresholds')
        format: csv
        rows: |
          condition,gain_sharing_limit,commendable_threshold,acceptable_threshold
          asthma,400,800,1200
          copd,,,
      - input: ref('int_ohio_pap_standings')
        format: csv
        rows: |
          condition,pap_id,total_spend,average_adjusted_spend,compared_spend,gain_share_proportion,risk_share_proportion,has_minimum_volume,has_passed_quality
          asthma,far_below,1000,200,200,0.5,0.25,true,true
          asthma,below_limit,1999.95,399.99,399.99,0.5,0.25,true,true
          asthma,at_limit,2000,400,400,0.5,0.25,true,true
          asthma,between,3000,600,600,0.5,0.25,true,true
          asthma,between_with_sicker_patients,6000,600,600,0.5,0.25,true,true
          asthma,below_commendable,3999.90,799.98,799.98,0.5,0.25,true,true
          asthma,at_commendable,4000,800,800,0.5,0.25,true,true
          asthma,at_acceptable,6000,1200,1200,0.5,0.25,true,true
          asthma,above_acceptable,6000.20,1200.04,1200.04,0.5,0.25,true,true
          asthma,far_above,10000,2000,2000,0.5,0.25,true,true
    expect:
      format: csv
      rows: |
        pap_id,sharing_level,sharing_amount
        far_below,1,1000
        below_limit,1,1000
        at_limit,2,1000
        between,2,500
        between_with_sicker_patients,2,1000
        below_commendable,2,0.05
        at_commendable,3,0
        at_acceptable,3,0
        above_acceptable,4,-0.05
        far_above,4,-1000

  - name: ohio_4_9_a_gain_needs_volume_and_quality_and_a_risk_share_only_volume
    description: 4.9. Without thresholds, as for COPD here, the amount is unknown rather than zero.
    model: int_ohio_pap_shares
    given:
      - *thresholds
      - input: ref('int_ohio_pap_standings')
        format: csv
        rows: |
          condition,pap_id,total_spend,average_adjusted_spend,compared_spend,gain_share_proportion,risk_share_proportion,has_minimum_volume,has_passed_quality
          asthma,cheap_and_small,2400,600,600,0.5,0.5,false,true
          asthma,cheap_and_failing,3000,600,600,0.5,0.5,true,false
          asthma,dear_and_small,8000,2000,2000,0.5,0.5,false,true
          asthma,dear_and_failing,10000,2000,2000,0.5,0.5,true,false
          asthma,no_valid_episode,0,,,0.5,0.5,false,false
          copd,no_thresholds,3000,600,600,0.5,0.5,true,true
    expect:
      format: csv
      rows: |
        pap_id,sharing_level,sharing_amount
        cheap_and_small,2,0
        cheap_and_failing,2,0
        dear_and_small,4,0
        dear_and_failing,4,-2000
        no_valid_episode,,0
        no_thresholds,,
