unit_tests:
  - name: abms_7_step_1_a_visit_is_a_clinicians_e_and_m_line_with_a_related_diagnosis
    description: Section 7, step 1, and table C. The NPI names the case.
    model: int_abms_visits
    given:
      - {input: ref('int_abms_population'), rows: [{episode_id: episode}]}
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          rendering_npi,episode_id,care_setting,is_evaluation,rule
          visit,episode,professional,true,related_diagnosis
          test,episode,professional,false,related_diagnosis
          facility_fee,episode,outpatient,true,related_diagnosis
          back_pain,episode,professional,true,unrelated
          free,episode,professional,true,no_positive_payment
          only_in_a_related_stay,episode,professional,true,related_stay
          excluded_patient,excluded,professional,true,related_diagnosis
    expect:
      rows: [{npi: visit}]

  - name: abms_7_step_2_a_hospital_stay_is_one_visit
    description: >-
      Section 7, and the level of measurement. The stay goes to the clinician with most lines, then the lowest NPI.
    model: int_abms_visits
    given:
      - input: ref('int_abms_population')
        rows: [{episode_id: most_lines}, {episode_id: tie}, {episode_id: few_npis}, {episode_id: two_stays_and_office}]
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          episode_id,rendering_npi,admission_date,care_setting,is_evaluation,rule
          most_lines,A,2007-03-01,professional,true,related_diagnosis
          most_lines,B,2007-03-01,professional,true,related_diagnosis
          most_lines,B,2007-03-01,professional,true,related_diagnosis
          tie,B,2007-03-01,professional,true,related_diagnosis
          tie,A,2007-03-01,professional,true,related_diagnosis
          few_npis,,2007-03-01,professional,true,related_diagnosis
          few_npis,,2007-03-01,professional,true,related_diagnosis
          few_npis,B,2007-03-01,professional,true,related_diagnosis
          two_stays_and_office,A,2007-03-01,professional,true,related_diagnosis
          two_stays_and_office,B,2007-06-01,professional,true,related_diagnosis
          two_stays_and_office,C,,professional,true,related_diagnosis
          two_stays_and_office,D,,professional,true,related_diagnosis
    expect:
      format: csv
      rows: |
        episode_id,npi
        most_lines,B
        tie,A
        few_npis,B
        two_stays_and_office,A
        two_stays_and_office,B
        two_stays_and_office,C
        two_stays_and_office,D

  - name: abms_7_step_4_over_70_percent_attributes_one_clinician_else_each_with_30
    description: >-
      Section 7, steps 3 and 4. Each episode is named for its clinicians' visits. Those without an NPI count in the
      total.
    model: int_abms_episode_providers
    given:
      - {input: ref('int_abms_parameters'), rows: [{single_share: 0.7, multiple_share: 0.3}]}
      - input: ref('int_abms_visits')
        format: csv
        rows: |
          episode_id,npi
          split_7_3,A
          split_7_3,A
          split_7_3,A
          split_7_3,A
          split_7_3,A
          split_7_3,A
          split_7_3,A
          split_7_3,B
          split_7_3,B
          split_7_3,B
          split_5_2,A
          split_5_2,A
          split_5_2,A
          split_5_2,A
          split_5_2,A
          split_5_2,B
          split_5_2,B
          split_3_2_2,A
          split_3_2_2,A
          split_3_2_2,A
          split_3_2_2,B
          split_3_2_2,B
          split_3_2_2,C
          split_3_2_2,C
          split_2_2_2_1,A
          split_2_2_2_1,A
          split_2_2_2_1,B
          split_2_2_2_1,B
          split_2_2_2_1,C
          split_2_2_2_1,C
          split_2_2_2_1,D
          split_1_and_3_blank,A
          split_1_and_3_blank,
          split_1_and_3_blank,
          split_1_and_3_blank,
    expect:
      format: csv
      rows: |
        episode_id,npi,attribution_type,visit_count
        split_7_3,A,multiple,7
        split_7_3,B,multiple,3
        split_5_2,A,single,5
        split_3_2_2,A,multiple,3

  - name: abms_8_step_1_a_clinicians_type_is_the_specialty_on_most_of_their_visits
    description: Section 8, step 1. Specialty 11 is internal medicine, and 29 pulmonary disease.
    model: int_abms_providers
    given:
      - {input: ref('int_abms_episode_providers'), rows: [{npi: mostly_29}, {npi: tie}, {npi: no_specialty}]}
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          rendering_npi,specialty_code,is_evaluation,care_setting
          mostly_29,11,true,professional
          mostly_29,29,true,professional
          mostly_29,29,true,professional
          tie,11,true,professional
          tie,29,true,professional
          tie,29,false,professional
          no_specialty,,true,professional
          not_attributed,11,true,professional
    expect:
      format: csv
      rows: |
        npi,specialty_code
        mostly_29,29
        tie,11
        no_specialty,unknown

  - name: abms_8_step_3_episodes_are_grouped_by_clinician_by_type_and_all_together
    description: >-
      Section 8, steps 3 to 6. An episode that A and B share counts once for their type. An unattributed one is a
      non-peer's.
    model: int_abms_group_values
    given:
      - {input: ref('int_abms_providers'), rows: [{npi: A, specialty_code: "11"}, {npi: B, specialty_code: "11"}]}
      - {input: ref('int_abms_episode_providers'), rows: [{episode_id: shared, npi: A}, {episode_id: shared, npi: B}]}
      - {input: ref('int_abms_population'), rows: [{episode_id: shared}, {episode_id: unattributed}]}
      - input: ref('int_abms_expected_costs')
        rows:
          - {episode_id: shared, winsorized_cost: 100}
          - {episode_id: unattributed, winsorized_cost: 200, expected_cost: 400, cost_ratio: 0.5}
    expect:
      format: csv
      rows: |
        group_kind,group_key,episode_id,metric,value
        provider,A,shared,observed_cost,100
        provider,B,shared,observed_cost,100
        specialty,11,shared,observed_cost,100
        non_peer,11,unattributed,observed_cost,200
        non_peer,11,unattributed,expected_cost,400
        non_peer,11,unattributed,cost_ratio,0.5
        all,all,shared,observed_cost,100
        all,all,unattributed,observed_cost,200
        all,all,unattributed,expected_cost,400
        all,all,unattributed,cost_ratio,0.5

  - name: abms_8_ratios_of_exactly_2_0_and_2_5_are_counted
    description: Section 8, steps 3 to 6, and the last two rows of the sample report.
    model: int_abms_group_statistics
    given:
      - input: ref('int_abms_group_values')
        format: csv
        rows: |
          group_kind,group_key,metric,value
          all,all,cost_ratio,1.99
          all,all,cost_ratio,2.0
          all,all,cost_ratio,2.49
          all,all,cost_ratio,2.5
    expect:
      format: csv
      rows: |
        value_count,value_sum,min_value,median_value,max_value,count_from_2_0,count_from_2_5
        4,8.98,1.99,2.245,2.5,3,1

  - name: abms_8_step_7_peers_are_the_types_episodes_less_the_clinicians_own
    description: Section 8, step 7. A's peers have ratios of 1, 3, 4 and 10, and B's of 2, 3 and 4. C has no peers.
    model: int_abms_peer_percentiles
    given:
      - input: ref('int_abms_providers')
        rows: [{npi: A, specialty_code: "11"}, {npi: B, specialty_code: "11"}, {npi: C, specialty_code: "29"}]
      - input: ref('int_abms_episode_providers')
        format: csv
        rows: |
          npi,episode_id
          A,b
          B,a
          B,e
          C,f
      - input: ref('int_abms_group_values')
        format: csv
        rows: |
          group_kind,group_key,episode_id,metric,value
          specialty,11,a,cost_ratio,1
          specialty,11,b,cost_ratio,2
          specialty,11,c,cost_ratio,3
          specialty,11,d,cost_ratio,4
          specialty,11,e,cost_ratio,10
          non_peer,11,f,cost_ratio,5
          specialty,29,f,cost_ratio,5
    expect:
      format: csv
      rows: |
        npi,min_value,median_value,upper_quartile,max_value
        A,1,3.5,7,10
        B,2,3,4,4
