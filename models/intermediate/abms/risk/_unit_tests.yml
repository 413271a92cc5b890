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

  - name: abms_6_the_three_equations_ship_as_printed
    description: >-
      Section 6. Terms are in the printed order, and `hcc_labels` names the V12 categories. A mean cost of $1,590 needs
      no inflation.
    model: int_abms_coefficients
    overrides: *shipped_tables
    given:
      - *specifications
      - {input: ref('abms_risk_equations'), <<: *whole_seed}
      - {input: ref('saved_risk_model'), rows: []}
      - {input: ref('int_abms_refits'), rows: []}
      - {input: ref('int_abms_parameters'), rows: [{reference_cost: 1590}]}
      - {input: ref('int_abms_population'), rows: [{winsorized_cost: 1590}]}
    expect:
      format: sql
      rows: |
        select
          age_stratum, 0 as model_number, 'normal' as family, split_part(entry, '=', 1) as term,
          cast(split_part(entry, '=', 2) as double) as coefficient, 1 as inflation_factor,
          null as standard_error, null as p_value
        from (values
          ('5-12', 'intercept=1182 male=74 age=-22 hcc_55=324 hcc_5=1024 hcc_8=4770 hcc_9=505 hcc_25=3554 hcc_32=539
            hcc_33=802 hcc_38=417 hcc_44=948 hcc_45=1051 hcc_67=1440 hcc_68=1053 hcc_69=544 hcc_71=1549 hcc_74=188
            hcc_78=1422 hcc_79=962 hcc_92=642 hcc_96=1905 hcc_101=759 hcc_105=784 hcc_111=446 hcc_112=352 hcc_148=1917
            hcc_158=495 hcc_176=3331'),
          ('13-50', 'intercept=677 male=-136 age=22 hcc_55=1204 hcc_108=730 hcc_2=1362 hcc_5=608 hcc_7=963 hcc_8=260
            hcc_9=363 hcc_10=463 hcc_16=136 hcc_19=2498 hcc_25=1203 hcc_26=1362 hcc_31=576 hcc_32=668 hcc_33=603
            hcc_37=325 hcc_38=732 hcc_44=1071 hcc_45=1331 hcc_54=252 hcc_67=576 hcc_69=309 hcc_71=376 hcc_72=288
            hcc_74=432 hcc_77=2149 hcc_78=1220 hcc_79=1318 hcc_82=396 hcc_92=431 hcc_96=589 hcc_100=1040 hcc_101=1052
            hcc_104=518 hcc_105=395 hcc_112=505 hcc_131=382 hcc_148=1240 hcc_149=661 hcc_155=307 hcc_164=554
            hcc_176=719 hcc_177=1974'),
          ('51+', 'intercept=358 male=-136 age=29 hcc_55=268 hcc_108=571 hcc_5=1161 hcc_8=835 hcc_9=337 hcc_10=307
            hcc_32=566 hcc_33=394 hcc_37=417 hcc_38=344 hcc_45=878 hcc_69=507 hcc_71=342 hcc_74=306 hcc_79=536
            hcc_80=454 hcc_92=178 hcc_104=384 hcc_149=454 hcc_164=383')
        ) as printed (age_stratum, entries), unnest(regexp_split_to_array(entries, '\s+')) as listed (entry)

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
      Section 6, table RA1. A sum of 0 predicts $1 by a gamma model. By a normal one it predicts $0, which gives no
      ratio.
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
