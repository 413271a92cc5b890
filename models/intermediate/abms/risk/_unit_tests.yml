anchors:
  - &shipped_tables {macros: {respiratory_episodes.config_files: {}}}
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &whole_seed {format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}
  - &specifications {input: ref('abms_model_specifications'), <<: *whole_seed}

unit_tests:
  - name: abms_6_step_1_hccs_come_from_the_identification_year
    description: >-
      Section 6, steps 1 and 2. An inpatient claim gives only its principal diagnosis. Epilepsy (34590) is HCC 74.
      Diabetes with neuropathy (25060, HCC 16) outranks plain diabetes (25000, HCC 19).
    model: int_abms_episode_terms
    overrides:
      <<: *shipped_tables
      vars: {period_start_date: "2007-01-01"}
    given:
      - {input: ref('hcc_diagnosis_map'), <<: *whole_seed}
      - {input: ref('hcc_edits'), <<: *whole_seed}
      - {input: ref('hcc_hierarchy'), <<: *whole_seed}
      - input: ref('int_hcc_codes')
        format: csv
        rows: |
          model_version,code_system,code,mapped_code
          v12,icd9cm,34590,34590
          v12,icd9cm,25000,25000
          v12,icd9cm,25060,25060
      - input: ref('int_abms_population')
        format: csv
        rows: |
          episode_id,person_id,age,sex
          just_outside,1,30,male
          on_the_edges,2,31,female
          inpatient,3,32,female
          hierarchy,4,33,female
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,care_setting,claim_start_date,claim_end_date,principal_diagnosis_code
          1,11,professional,2005-12-31,2005-12-31,34590
          1,12,professional,2007-01-01,2007-01-01,25000
          2,21,professional,2006-01-01,2006-01-01,34590
          2,22,outpatient,2006-12-31,2006-12-31,7242
          3,31,inpatient,2006-06-01,2006-06-03,34590
          4,41,professional,2006-06-01,2006-06-01,25000
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          11,icd9cm,34590
          12,icd9cm,25000
          21,icd9cm,34590
          22,icd9cm,25000
          31,icd9cm,34590
          31,icd9cm,25000
          41,icd9cm,25000
          41,icd9cm,25060
    expect:
      format: csv
      rows: |
        episode_id,term,value
        just_outside,intercept,1
        just_outside,age,30
        just_outside,male,1
        on_the_edges,intercept,1
        on_the_edges,age,31
        on_the_edges,hcc_74,1
        on_the_edges,hcc_19,1
        inpatient,intercept,1
        inpatient,age,32
        inpatient,hcc_74,1
        hierarchy,intercept,1
        hierarchy,age,33
        hierarchy,hcc_16,1

  - name: abms_6_example_of_the_inflation_factor_is_2250_over_1590
    description: >-
      Section 6, step 3. The mean winsorized cost is $2,250. The factor is printed as 1.42, and is not rounded here.
    model: int_abms_coefficients
    overrides: *shipped_tables
    given:
      - *specifications
      - {input: ref('saved_risk_model'), rows: []}
      - {input: ref('int_abms_refits'), rows: []}
      - {input: ref('int_abms_parameters'), rows: [{reference_cost: 1590}]}
      - {input: ref('abms_risk_equations'), rows: [{age_stratum: 5-12, term: intercept, coefficient: 1182}]}
      - input: ref('int_abms_population')
        format: csv
        rows: |
          age_stratum,observed_cost,winsorized_cost
          5-12,0,500
          51+,9000,4000
    expect:
      rows: [{model_number: 0, family: normal, coefficient: 1182, inflation_factor: 1.4150943396226414}]

  - name: abms_6_step_3_the_stratums_equation_gives_the_expected_cost
    description: >-
      Section 6, with terms of the published equations and prices up by half. The boy is 1182 + 74 - 22 × 8 + 188, and
      his equation has no diabetes (HCC 19). The woman is 677 + 22 × 30 + 2498, and the man 358 - 136 + 29 × 60.
    model: int_abms_predictions
    given:
      - input: ref('int_abms_coefficients')
        format: csv
        rows: |
          age_stratum,term,coefficient,family,inflation_factor
          5-12,intercept,1182,normal,1.5
          5-12,male,74,normal,1.5
          5-12,age,-22,normal,1.5
          5-12,hcc_74,188,normal,1.5
          13-50,intercept,677,normal,1.5
          13-50,male,-136,normal,1.5
          13-50,age,22,normal,1.5
          13-50,hcc_19,2498,normal,1.5
          51+,intercept,358,normal,1.5
          51+,male,-136,normal,1.5
          51+,age,29,normal,1.5
      - input: ref('int_abms_population')
        format: csv
        rows: |
          episode_id,age_stratum,winsorized_cost
          boy,5-12,951
          woman,13-50,11505
          man,51+,0
      - input: ref('int_abms_episode_terms')
        format: csv
        rows: |
          episode_id,term,value
          boy,intercept,1
          boy,male,1
          boy,age,8
          boy,hcc_74,1
          boy,hcc_19,1
          woman,intercept,1
          woman,age,30
          woman,hcc_19,1
          man,intercept,1
          man,male,1
          man,age,60
    expect:
      format: csv
      rows: |
        episode_id,expected_cost,cost_ratio
        boy,1902,0.5
        woman,5752.5,2
        man,2943,0

  - name: abms_6_refit_a_gamma_model_has_a_log_link
    description: >-
      Table RA1. A sum of 0 predicts $1 by a gamma model. By a normal one it predicts $0, which gives no ratio.
    model: int_abms_predictions
    given:
      - {input: ref('int_abms_population'), rows: [{episode_id: episode, age_stratum: 5-12, winsorized_cost: 3}]}
      - {input: ref('int_abms_episode_terms'), rows: [{episode_id: episode, term: intercept, value: 1}]}
      - input: ref('int_abms_coefficients')
        format: csv
        rows: |
          age_stratum,model_number,family,term,coefficient,inflation_factor
          5-12,1,gamma,intercept,0,1
          5-12,5,normal,intercept,0,1
    expect:
      format: csv
      rows: |
        model_number,expected_cost,cost_ratio
        1,1,3
        5,0,

  - name: abms_8_step_2_the_selected_model_gives_an_episodes_ratio
    description: Section 8, steps 1 and 2.
    model: int_abms_expected_costs
    given:
      - {input: ref('int_abms_population'), rows: [{episode_id: episode, age_stratum: 5-12}]}
      - input: ref('int_abms_model_choices')
        format: csv
        rows: |
          age_stratum,model_number,is_selected
          5-12,0,false
          5-12,12,true
          51+,0,true
      - input: ref('int_abms_predictions')
        format: csv
        rows: |
          episode_id,model_number,expected_cost,cost_ratio
          episode,0,1000,0.5
          episode,12,250,2
    expect:
      rows: [{model_number: 12, expected_cost: 250, cost_ratio: 2}]
