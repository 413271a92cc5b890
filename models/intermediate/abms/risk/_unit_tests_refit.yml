anchors:
  - &shipped_tables {macros: {respiratory_episodes.config_files: {}}}
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &whole_seed {format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}
  - &specifications {input: ref('abms_model_specifications'), <<: *whole_seed}

unit_tests:
  - name: abms_6_refit_table_ra1_gives_the_12_models
    description: >-
      Section 6, item 3. HCCs 55 and 108 are to include, 74 and 92 to test, and 27 to exclude. Two of the 200 episodes
      reach a prevalence of 1%, so 108 and 92 fall short.
    model: int_abms_model_plans
    overrides: *shipped_tables
    given:
      - *specifications
      - {input: ref('int_abms_parameters'), rows: [{minimum_prevalence: 0.01, p_value_limit: 0.1}]}
      - {input: ref('abms_category_review'), <<: *whole_seed}
      - input: ref('int_abms_population')
        format: sql
        rows: select cast(n as varchar) as episode_id, '51+' as age_stratum from range(200) as numbers (n)
      - input: ref('int_abms_episode_terms')
        format: csv
        rows: |
          episode_id,term
          1,age
          1,hcc_55
          2,hcc_55
          3,hcc_74
          4,hcc_74
          5,hcc_108
          6,hcc_92
          7,hcc_27
          8,hcc_27
    expect:
      rows:
        - {model_number: 1, family: gamma, starts_from: null, added_categories: hcc_55, p_value_limit: null}
        - {model_number: 2, family: gamma, starts_from: 1, added_categories: "", p_value_limit: 0.1}
        - {model_number: 3, family: gamma, starts_from: 2, added_categories: hcc_74, p_value_limit: null}
        - {model_number: 4, family: gamma, starts_from: 3, added_categories: "", p_value_limit: 0.1}
        - {model_number: 5, family: normal, starts_from: null, added_categories: hcc_55, p_value_limit: null}
        - {model_number: 6, family: normal, starts_from: 5, added_categories: "", p_value_limit: 0.1}
        - {model_number: 7, family: normal, starts_from: 6, added_categories: hcc_74, p_value_limit: null}
        - {model_number: 8, family: normal, starts_from: 7, added_categories: "", p_value_limit: 0.1}
        - {model_number: 9, family: gamma, starts_from: null,
           added_categories: "hcc_108, hcc_27, hcc_55, hcc_74, hcc_92", p_value_limit: null}
        - {model_number: 10, family: gamma, starts_from: 9, added_categories: "", p_value_limit: 0.1}
        - {model_number: 11, family: normal, starts_from: null,
           added_categories: "hcc_108, hcc_27, hcc_55, hcc_74, hcc_92", p_value_limit: null}
        - {model_number: 12, family: normal, starts_from: 11, added_categories: "", p_value_limit: 0.1}

  - name: abms_6_refit_three_quarters_of_each_stratum_develop_the_models
    description: Section 6, item 4. That is 3 of the 4 children, and 1 of the 2 adults.
    model: int_abms_samples
    given:
      - {input: ref('int_abms_parameters'), rows: [{development_share: 0.75, split_seed: 1}]}
      - input: ref('int_abms_population')
        format: csv
        rows: |
          person_id,age_stratum
          a,5-12
          b,5-12
          c,5-12
          d,5-12
          e,13-50
          f,13-50
    expect:
      format: csv
      rows: |
        age_stratum,is_development
        5-12,true
        5-12,true
        5-12,true
        5-12,false
        13-50,true
        13-50,false

  - name: abms_6_refit_a_model_is_measured_on_each_sample_and_on_everyone
    description: >-
      Section 6, items 4 and 5. The residuals are 100 and -300 in development, and 500 and -100 in evaluation.
    model: int_abms_model_performance
    given:
      - input: ref('int_abms_samples')
        format: csv
        rows: |
          episode_id,is_development
          a,true
          b,true
          c,false
          d,false
      - input: ref('int_abms_predictions')
        format: csv
        rows: |
          episode_id,winsorized_cost,expected_cost,cost_ratio
          a,200,100,2
          b,100,400,0.25
          c,300,400,0.75
          d,1000,500,2
    expect:
      format: csv
      rows: |
        sample,episode_count,mean_residual,mean_absolute_error,mean_squared_error,mean_cost_ratio
        development,2,-100,200,50000,1.125
        evaluation,2,200,300,130000,1.375
        all,4,50,250,90000,1.25

  - name: abms_6_refit_among_similar_models_a_normal_one_wins_then_the_smallest
    description: >-
      Section 6, item 5. Errors within 1% of the lowest are similar, so 101 is and 101.1 is not. A row is one term.
    model: int_abms_model_choices
    given:
      - {input: ref('int_abms_parameters'), rows: [{refit_model: 0, similar_error_share: 0.01}]}
      - input: ref('int_abms_coefficients')
        format: csv
        rows: |
          age_stratum,model_number,family
          5-12,1,gamma
          5-12,5,normal
          5-12,5,normal
          13-50,1,gamma
          13-50,5,normal
          51+,11,normal
          51+,11,normal
          51+,12,normal
      - input: ref('int_abms_model_performance')
        format: csv
        rows: |
          age_stratum,model_number,sample,mean_squared_error
          5-12,1,evaluation,100
          5-12,5,evaluation,101
          13-50,1,evaluation,100
          13-50,5,evaluation,101.1
          13-50,5,development,50
          51+,11,evaluation,100
          51+,12,evaluation,100.5
    expect:
      format: csv
      rows: |
        age_stratum,model_number,is_selected
        5-12,1,false
        5-12,5,true
        13-50,1,true
        13-50,5,false
        51+,11,false
        51+,12,true

  - name: abms_6_refit_a_named_model_wins_and_a_stratum_without_refits_keeps_the_published_one
    description: Section 6. Model 3 is named. The oldest stratum could not fit it, and falls back on the lowest error.
    model: int_abms_model_choices
    given:
      - input: ref('int_abms_parameters')
        rows: [{refit_model: 3, similar_error_share: 0.01}]
      - input: ref('int_abms_coefficients')
        format: csv
        rows: |
          age_stratum,model_number,family
          5-12,0,normal
          13-50,0,normal
          13-50,3,gamma
          13-50,5,normal
          51+,0,normal
          51+,1,gamma
          51+,5,normal
      - input: ref('int_abms_model_performance')
        format: csv
        rows: |
          age_stratum,model_number,sample,mean_squared_error
          13-50,3,evaluation,200
          13-50,5,evaluation,100
          51+,0,evaluation,50
          51+,1,evaluation,100
          51+,5,evaluation,102
    expect:
      format: csv
      rows: |
        age_stratum,model_number,is_selected
        5-12,0,true
        13-50,0,false
        13-50,3,true
        13-50,5,false
        51+,0,false
        51+,1,true
        51+,5,false

  - name: abms_6_refit_a_stratum_needs_enough_development_episodes_to_be_refitted
    description: Section 6. Both strata have two episodes, but one of the children's is kept for evaluation.
    model: int_abms_patterns
    overrides:
      <<: *shipped_tables
      vars: {abms_risk_model: refit}
    given:
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_abms_parameters')
        rows: [{minimum_episodes_to_refit: 2}]
      - input: ref('int_abms_episode_terms')
        rows: []
      - input: ref('int_abms_population')
        format: csv
        rows: |
          episode_id,age_stratum,age,winsorized_cost
          a,5-12,8,100
          b,5-12,8,100
          c,13-50,30,100
          d,13-50,30,0
      - input: ref('int_abms_samples')
        format: csv
        rows: |
          episode_id,is_development
          a,true
          b,false
          c,true
          d,true
    expect:
      rows: [{age_stratum: 13-50, episode_count: 2, positive_count: 1, cost_sum: 100}]
