# Unless a test says otherwise, the trigger window is 27 February to 1 March, and day 30 is 31 March.
unit_tests:
  - name: ohio_4_7_metrics_1_and_7_count_a_professional_follow_up_visit
    description: 4.7. For metric 1 it is assigned to the post-trigger window. For metric 7 it starts on days 1 to 7.
    model: int_ohio_quality_indicators
    given:
      - &parameters
        input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,early_follow_up_days,controller_lookback_days
          asthma,7,30
          copd,7,30
      - &lists
        input: ref('int_ohio_lists_in_use')
        format: csv
        rows: |
          condition,list_role
          asthma,controller_medication
          asthma,chest_xray
          copd,follow_up_visit
      - &full_input
        input: ref('int_input_presence')
        format: csv
        rows: |
          data_element,row_count
          professional_services,1
          pharmacy_claims,1
          hcpcs_code,1
      - &no_repeats {input: ref('int_ohio_repeat_exacerbations'), rows: []}
      - &no_spend {input: ref('int_ohio_episode_lines'), rows: []}
      - &no_evidence {input: ref('int_ohio_episode_evidence'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,trigger_end_date,episode_end_date
          day_0,asthma,day_0,2023-02-27,2023-03-01,2023-03-31
          day_1,asthma,day_1,2023-02-27,2023-03-01,2023-03-31
          day_7,asthma,day_7,2023-02-27,2023-03-01,2023-03-31
          day_8,asthma,day_8,2023-02-27,2023-03-01,2023-03-31
          day_30,asthma,day_30,2023-02-27,2023-03-01,2023-03-31
          day_31,asthma,day_31,2023-02-27,2023-03-01,2023-03-31
          from_trigger,asthma,from_trigger,2023-02-27,2023-03-01,2023-03-31
          from_before,asthma,from_before,2023-02-27,2023-03-01,2023-03-31
          leaves_episode,asthma,leaves_episode,2023-02-27,2023-03-01,2023-03-31
          outpatient,asthma,outpatient,2023-02-27,2023-03-01,2023-03-31
          other_code,asthma,other_code,2023-02-27,2023-03-01,2023-03-31
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,person_id,claim_type,from_date,to_date,has_follow_up_visit
          asthma,day_0,professional,2023-03-01,2023-03-01,true
          asthma,day_1,professional,2023-03-02,2023-03-02,true
          asthma,day_7,professional,2023-03-08,2023-03-08,true
          asthma,day_8,professional,2023-03-09,2023-03-09,true
          asthma,day_30,professional,2023-03-31,2023-03-31,true
          asthma,day_31,professional,2023-04-01,2023-04-01,true
          asthma,from_trigger,professional,2023-02-27,2023-03-02,true
          asthma,from_before,professional,2023-02-26,2023-03-02,true
          asthma,leaves_episode,professional,2023-03-08,2023-04-01,true
          asthma,outpatient,outpatient,2023-03-02,2023-03-02,true
          asthma,other_code,professional,2023-03-02,2023-03-02,false
    expect:
      format: csv
      rows: |
        episode_id,has_follow_up_visit,has_early_follow_up_visit
        day_0,false,false
        day_1,true,true
        day_7,true,true
        day_8,true,false
        day_30,true,false
        day_31,false,false
        from_trigger,true,false
        from_before,false,false
        leaves_episode,false,true
        outpatient,false,false
        other_code,false,false

  - name: ohio_4_7_metric_2_counts_a_controller_from_30_days_before_the_episode
    description: 4.7. It counts to the episode's last day, and for asthma only.
    model: int_ohio_quality_indicators
    given:
      - *parameters
      - *lists
      - *full_input
      - *no_repeats
      - *no_spend
      - *no_evidence
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,trigger_end_date,episode_end_date
          31_before,asthma,31_before,2023-02-27,2023-03-01,2023-03-31
          30_before,asthma,30_before,2023-02-27,2023-03-01,2023-03-31
          day_30,asthma,day_30,2023-02-27,2023-03-01,2023-03-31
          day_31,asthma,day_31,2023-02-27,2023-03-01,2023-03-31
          other_drug,asthma,other_drug,2023-02-27,2023-03-01,2023-03-31
          copd,copd,copd,2023-02-27,2023-03-01,2023-03-31
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,person_id,from_date,has_controller_medication
          asthma,31_before,2023-01-27,true
          asthma,30_before,2023-01-28,true
          asthma,day_30,2023-03-31,true
          asthma,day_31,2023-04-01,true
          asthma,other_drug,2023-03-02,false
          copd,copd,2023-03-02,true
    expect:
      format: csv
      rows: |
        episode_id,has_controller_medication
        31_before,false
        30_before,true
        day_30,true
        day_31,false
        other_drug,false
        copd,

  - name: ohio_4_7_metrics_3_and_4_count_an_included_repeat_and_an_inpatient_trigger
    description: 4.7. A repeat counts only if its own claim is included in spend.
    model: int_ohio_quality_indicators
    given:
      - *parameters
      - *lists
      - *full_input
      - *no_evidence
      - &no_lines {input: ref('int_ohio_lines'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,trigger_claim_type
          included_repeat,asthma,outpatient
          excluded_repeat,asthma,outpatient
          inpatient,copd,inpatient
      - input: ref('int_ohio_repeat_exacerbations')
        rows: [{episode_id: included_repeat, claim_key: 1}, {episode_id: excluded_repeat, claim_key: 2}]
      - input: ref('int_ohio_episode_lines')
        format: csv
        rows: |
          episode_id,claim_key,is_included
          included_repeat,1,true
          excluded_repeat,2,false
          excluded_repeat,3,true
    expect:
      format: csv
      rows: |
        episode_id,has_repeat_exacerbation,has_inpatient_trigger
        included_repeat,true,false
        excluded_repeat,false,false
        inpatient,false,true

  - name: ohio_4_7_metric_5_counts_smoking_cessation_counseling_in_the_episode
    description: 4.7. It is on a professional or outpatient line.
    model: int_ohio_quality_indicators
    given:
      - *parameters
      - *lists
      - *full_input
      - *no_repeats
      - *no_spend
      - *no_evidence
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,trigger_end_date,episode_end_date
          starts_before,asthma,starts_before,2023-02-27,2023-03-01,2023-03-31
          first_day,asthma,first_day,2023-02-27,2023-03-01,2023-03-31
          last_day,asthma,last_day,2023-02-27,2023-03-01,2023-03-31
          ends_after,asthma,ends_after,2023-02-27,2023-03-01,2023-03-31
          inpatient,asthma,inpatient,2023-02-27,2023-03-01,2023-03-31
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,person_id,claim_type,from_date,to_date,has_smoking_cessation
          asthma,starts_before,professional,2023-02-26,2023-02-27,true
          asthma,first_day,professional,2023-02-27,2023-02-27,true
          asthma,last_day,outpatient,2023-03-31,2023-03-31,true
          asthma,ends_after,professional,2023-03-31,2023-04-01,true
          asthma,inpatient,inpatient,2023-03-06,2023-03-07,true
    expect:
      format: csv
      rows: |
        episode_id,has_smoking_cessation
        starts_before,false
        first_day,true
        last_day,true
        ends_after,false
        inpatient,false

  - name: ohio_4_7_metric_6_counts_a_chest_xray_in_the_trigger_window
    description: 4.7. It is for asthma only.
    model: int_ohio_quality_indicators
    given:
      - *parameters
      - *lists
      - *full_input
      - *no_repeats
      - *no_spend
      - *no_lines
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition
          in_trigger,asthma
          after_trigger,asthma
          other_code,asthma
          copd,copd
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,is_in_episode,is_in_trigger
          in_trigger,chest_xray,true,true
          after_trigger,chest_xray,true,false
          other_code,risk_pneumonia,true,true
    expect:
      format: csv
      rows: |
        episode_id,has_chest_xray
        in_trigger,true
        after_trigger,false
        other_code,false
        copd,
