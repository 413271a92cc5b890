unit_tests:
  - name: abms_1_step_4_an_excluded_patient_is_listed_and_not_measured
    description: Section 1, step 4. Section 6's oldest equation ends at age 64, so older patients are flagged.
    model: fct_abms_episodes
    given:
      - {input: ref('int_abms_parameters'), rows: [{oldest_equation_age: 64}]}
      - {input: ref('int_abms_samples'), rows: []}
      - input: ref('int_abms_episodes')
        rows: [{episode_id: age_64, age: 64}, {episode_id: age_65, age: 65}, {episode_id: excluded, age: 65}]
      - input: ref('int_abms_category_costs')
        rows: [{episode_id: age_64, cost: 100}, {episode_id: age_65, cost: 9000}, {episode_id: excluded, cost: 300}]
      - {input: ref('int_abms_exclusions'), rows: [{episode_id: excluded, exclusion: hiv}]}
      - input: ref('int_abms_population')
        rows: [{episode_id: age_64, winsorized_cost: 100}, {episode_id: age_65, winsorized_cost: 5000}]
      - input: ref('int_abms_expected_costs')
        rows: [{episode_id: age_64, model_number: 0}, {episode_id: age_65, model_number: 0}]
      - {input: ref('int_abms_episode_providers'), rows: [{episode_id: age_64, attribution_type: single}]}
    expect:
      format: csv
      rows: |
        episode_id,is_excluded,is_excluded_hiv,observed_cost,winsorized_observed_cost,attribution_type,is_beyond_equation_age
        age_64,false,false,100,100,single,false
        age_65,false,false,9000,5000,none,true
        excluded,true,true,300,,,false

  - name: abms_8_example_of_the_provider_summary
    description: >-
      Section 8's sample report, for observed costs. The sums are its counts times its averages. The peers are the
      type's 9,533 episodes less the physician's 21, and the national average follows from the rest.
    model: fct_abms_provider_summaries
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A, specialty_code: "11"}]}
      - input: ref('int_abms_group_statistics')
        format: csv
        rows: |
          group_kind,group_key,metric,value_count,value_sum,min_value,median_value,max_value
          provider,A,observed_cost,21,18837,45,747,2797
          specialty,11,observed_cost,9533,9454741,12,539,11140
          non_peer,11,observed_cost,68434,101350754,12,853,11140
          all,all,observed_cost,77967,110805495,12,807,11140
      - input: ref('int_abms_peer_percentiles')
        rows: [{npi: A, metric: observed_cost, min_value: 12, median_value: 538, max_value: 11140}]
    expect:
      format: csv
      rows: |
        comparison_group,episode_count,mean_observed_cost,min_observed_cost,median_observed_cost,max_observed_cost
        provider,21,897,45,747,2797
        peer,9512,992,12,538,11140
        non_peer,68434,1481,12,853,11140
        all,77967,1421.18,12,807,11140

  - name: abms_8_example_of_the_provider_summarys_predicted_costs
    description: Section 8's sample report. Each sum is a printed count times a printed average.
    model: fct_abms_provider_summaries
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A, specialty_code: "11"}]}
      - input: ref('int_abms_group_statistics')
        format: csv
        rows: |
          group_kind,group_key,metric,value_count,value_sum,min_value,median_value,max_value
          provider,A,expected_cost,21,29400,966,1126,2345
          specialty,11,expected_cost,9533,10330896,831,1040,8286
          non_peer,11,expected_cost,68434,104224982,831,1502,6883
          all,all,expected_cost,77967,114611490,831,1392,8286
      - input: ref('int_abms_peer_percentiles')
        rows: [{npi: A, metric: expected_cost, min_value: 831, median_value: 1039, max_value: 8286}]
    expect:
      format: csv
      rows: |
        comparison_group,mean_expected_cost,min_expected_cost,median_expected_cost,max_expected_cost
        provider,1400,966,1126,2345
        peer,1083,831,1039,8286
        non_peer,1523,831,1502,6883
        all,1470,831,1392,8286

  - name: abms_8_example_of_the_provider_summarys_ratios
    description: >-
      Section 8's sample report. Each sum is a printed count times a printed average. The counts of high ratios are ones
      that round to the printed percentages.
    model: fct_abms_provider_summaries
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A, specialty_code: "11"}]}
      - input: ref('int_abms_group_statistics')
        format: csv
        rows: |
          group_kind,group_key,metric,value_count,value_sum,min_value,median_value,max_value,count_from_2_0,count_from_2_5
          provider,A,cost_ratio,21,13.44,0.03,0.54,1.54,0,0
          specialty,11,cost_ratio,9533,8669.36,0.01,0.52,13.40,1037,666
          non_peer,11,cost_ratio,68434,67065.32,0.01,0.58,13.40,7930,5270
          all,all,cost_ratio,77967,75627.99,0.01,0.57,13.40,8967,5936
      - input: ref('int_abms_peer_percentiles')
        rows: [{npi: A, metric: cost_ratio, min_value: 0.01, median_value: 0.51, max_value: 13.40}]
    expect:
      format: csv
      rows: |
        comparison_group,mean_cost_ratio,min_cost_ratio,median_cost_ratio,max_cost_ratio,share_of_ratios_from_2_0,share_of_ratios_from_2_5
        provider,0.64,0.03,0.54,1.54,0,0
        peer,0.91,0.01,0.51,13.40,0.1090201850294365,0.07001682085786375
        non_peer,0.9800000000000001,0.01,0.58,13.40,0.11587807230324108,0.07700850454452465
        all,0.9700000000000001,0.01,0.57,13.40,0.11501019662164762,0.0761347749688971

  - name: abms_8_step_8_the_peers_high_ratios_leave_out_the_clinicians_own
    description: Section 8, step 8. The type has 10 ratios, of which 4 reach 2.0 and 2 reach 2.5. Two are A's.
    model: fct_abms_provider_summaries
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A, specialty_code: "11"}]}
      - {input: ref('int_abms_peer_percentiles'), rows: []}
      - input: ref('int_abms_group_statistics')
        format: csv
        rows: |
          group_kind,group_key,metric,value_count,count_from_2_0,count_from_2_5
          provider,A,cost_ratio,2,2,1
          specialty,11,cost_ratio,10,4,2
          all,all,cost_ratio,10,4,2
    expect:
      format: csv
      rows: |
        comparison_group,episode_count,share_of_ratios_from_2_0,share_of_ratios_from_2_5
        provider,2,1,0.5
        peer,8,0.25,0.125
        non_peer,0,,
        all,10,0.4,0.2

  - name: abms_8_step_4_each_provider_type_and_all_episodes_are_summarized
    description: Section 8, steps 4 and 6. The ratio is the mean of the episodes' ratios, not the ratio of the means.
    model: fct_abms_specialty_summaries
    given:
      - input: ref('int_abms_group_statistics')
        format: csv
        rows: |
          group_kind,group_key,metric,value_count,value_sum,count_from_2_0,count_from_2_5
          specialty,11,observed_cost,4,4000,4,4
          specialty,11,expected_cost,4,2000,4,4
          specialty,11,cost_ratio,4,6,2,1
          non_peer,11,cost_ratio,6,4,0,0
          all,all,cost_ratio,10,10,2,1
    expect:
      format: csv
      rows: |
        specialty_code,episode_count,mean_observed_cost,mean_expected_cost,mean_cost_ratio,share_of_ratios_from_2_0,share_of_ratios_from_2_5
        11,4,1000,500,1.5,0.5,0.25
        all,10,,,1,0.2,0.1

  - name: abms_8_step_7_the_share_above_the_peers_75th_percentile_has_a_95_percent_interval
    description: >-
      Section 8, step 7. A ratio at the percentile is not above it. The limits are Wilson's for 1 of 4, and 0 of 2.
    model: fct_abms_providers
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A}, {npi: B}]}
      - input: ref('fct_abms_provider_summaries')
        rows: [{npi: A, comparison_group: provider}, {npi: B, comparison_group: provider}]
      - input: ref('int_abms_peer_percentiles')
        rows: [{npi: A, metric: cost_ratio, upper_quartile: 1.5}, {npi: B, metric: cost_ratio, upper_quartile: 2}]
      - input: ref('int_abms_group_values')
        format: csv
        rows: |
          group_kind,group_key,metric,value
          provider,A,cost_ratio,0.5
          provider,A,cost_ratio,1
          provider,A,cost_ratio,1.5
          provider,A,cost_ratio,1.51
          provider,B,cost_ratio,1
          provider,B,cost_ratio,1.9
      - {input: ref('int_abms_history'), rows: [{has_short_history: false}]}
      - {input: ref('int_providers'), rows: []}
      - {input: ref('int_code_lists'), rows: []}
      - {input: ref('int_abms_lists_in_use'), rows: []}
    expect:
      format: csv
      rows: |
        npi,share_above_peers,share_above_peers_low,share_above_peers_high
        A,0.25,0.045587260295,0.699358159903
        B,0,0,0.657619776045

  - name: abms_9_step_6_costs_are_summarized_by_category_overall_and_by_stratum
    description: Section 9, step 6. The costs are unadjusted, and an excluded patient's are left out.
    model: rpt_abms_cost_summary
    given:
      - input: ref('int_abms_population')
        format: csv
        rows: |
          episode_id,age_stratum,observed_cost,winsorized_cost
          a,5-12,100,150
          b,51+,200,200
          c,51+,300,250
      - input: ref('int_abms_category_costs')
        format: csv
        rows: |
          episode_id,cost_category,cost
          a,tests,0
          b,tests,0
          c,tests,150
          excluded,tests,9999
    expect:
      format: csv
      rows: |
        age_stratum,cost_category,episode_count,episodes_with_cost,mean_cost,median_cost,variance,standard_deviation,share_of_total
        5-12,tests,1,0,0,0,,,0
        5-12,total,1,1,100,100,,,1
        51+,tests,2,1,75,75,11250,106.06601717798213,0.3
        51+,total,2,2,250,250,5000,70.71067811865476,1
        all,tests,3,1,50,0,7500,86.60254037844386,0.25
        all,total,3,3,200,200,10000,100,1

  - name: abms_9_codes_are_ranked_by_episodes_and_by_cost
    description: >-
      Section 9's top-20 tables, for related and unrelated care apart. Stays are listed by DRG and by diagnosis, and
      fills by drug and by class. Free lines and excluded patients are left out.
    model: rpt_abms_top_codes
    given:
      - {input: ref('int_abms_population'), rows: [{episode_id: a}, {episode_id: b}]}
      - input: ref('int_abms_episode_lines')
        format: csv
        rows: |
          episode_id,cost_category,reported_code,second_reported_code,rule,is_included,is_service,line_cost
          a,tests,94010,,related_procedure,true,true,10
          b,tests,94010,,related_procedure,true,true,10
          a,tests,94060,,related_procedure,true,true,20
          a,tests,94060,,related_procedure,true,true,20
          a,tests,94060,,related_procedure,true,true,20
          a,tests,80053,,no_positive_payment,false,true,0
          a,tests,80061,,unrelated,false,true,90
          excluded,tests,94070,,related_procedure,true,true,90
          a,inpatient_facility,202,49390,related_stay,true,true,900
          a,inpatient_facility,202,49390,related_stay,true,false,0
          a,pharmacy,ALBUTEROL,beta agonist,related_medication,true,true,30
          b,inpatient_facility,,7242,unrelated,false,true,800
    expect:
      format: csv
      rows: |
        ranked_by,code_kind,is_related,code_rank,code,service_count,share_of_cost
        frequency,procedure,true,1,94010,2,0.25
        frequency,procedure,true,2,94060,3,0.75
        frequency,procedure,false,1,80061,1,1
        frequency,drg,true,1,202,1,1
        frequency,diagnosis,true,1,49390,1,1
        frequency,drg,false,1,unknown,1,1
        frequency,diagnosis,false,1,7242,1,1
        frequency,drug,true,1,ALBUTEROL,1,1
        frequency,drug_class,true,1,beta agonist,1,1
        cost,procedure,true,1,94060,3,0.75
        cost,procedure,true,2,94010,2,0.25
        cost,procedure,false,1,80061,1,1
        cost,drg,true,1,202,1,1
        cost,diagnosis,true,1,49390,1,1
        cost,drg,false,1,unknown,1,1
        cost,diagnosis,false,1,7242,1,1
        cost,drug,true,1,ALBUTEROL,1,1
        cost,drug_class,true,1,beta agonist,1,1

  - name: abms_9_each_table_holds_20_codes
    description: Section 9. Of these 21, U is last by frequency, where ties go by code, and A is last by cost.
    model: rpt_abms_top_codes
    given:
      - {input: ref('int_abms_population'), rows: [{episode_id: a}]}
      - input: ref('int_abms_episode_lines')
        format: csv
        rows: |
          reported_code,line_cost,episode_id,rule,is_service
          A,1,a,unrelated,true
          B,2,a,unrelated,true
          C,3,a,unrelated,true
          D,4,a,unrelated,true
          E,5,a,unrelated,true
          F,6,a,unrelated,true
          G,7,a,unrelated,true
          H,8,a,unrelated,true
          I,9,a,unrelated,true
          J,10,a,unrelated,true
          K,11,a,unrelated,true
          L,12,a,unrelated,true
          M,13,a,unrelated,true
          N,14,a,unrelated,true
          O,15,a,unrelated,true
          P,16,a,unrelated,true
          Q,17,a,unrelated,true
          R,18,a,unrelated,true
          S,19,a,unrelated,true
          T,20,a,unrelated,true
          U,21,a,unrelated,true
    expect:
      rows: [
        # By frequency
        {code: "A"}, {code: "B"}, {code: "C"}, {code: "D"}, {code: "E"}, {code: "F"}, {code: "G"},
        {code: "H"}, {code: "I"}, {code: "J"}, {code: "K"}, {code: "L"}, {code: "M"}, {code: "N"},
        {code: "O"}, {code: "P"}, {code: "Q"}, {code: "R"}, {code: "S"}, {code: "T"},
        # By cost
        {code: "U"}, {code: "T"}, {code: "S"}, {code: "R"}, {code: "Q"}, {code: "P"}, {code: "O"},
        {code: "N"}, {code: "M"}, {code: "L"}, {code: "K"}, {code: "J"}, {code: "I"}, {code: "H"},
        {code: "G"}, {code: "F"}, {code: "E"}, {code: "D"}, {code: "C"}, {code: "B"},
      ]
