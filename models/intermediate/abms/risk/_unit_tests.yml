unit_tests:
  - name: abms_6_a_named_model_wins_and_a_stratum_without_refits_keeps_the_published_one
    description: Model 3 is named. The oldest stratum could not fit it, and falls back on the lowest error.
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

  - name: abms_6_a_stratum_needs_enough_development_episodes_to_be_refitted
    description: Both strata have two episodes, but one of the children's is kept for evaluation.
    model: int_abms_patterns
    overrides:
      vars: {abms_risk_model: refit}
      macros: {has_saved_model: "false"}
    given:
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
