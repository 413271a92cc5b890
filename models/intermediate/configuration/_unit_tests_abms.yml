unit_tests:
  - name: abms_parameters_ship_with_the_specifications_figures
    description: The other ABMS tests set these figures themselves. Those that are model-labelled are our own choices.
    model: int_parameters
    config: {tags: [abms]}
    overrides:
      vars: {abms_parameters: {}}
      macros: {measure_names: [abms], respiratory_episodes.config_files: {}}
    given:
      - input: ref('abms_parameters')
    expect:
      format: csv
      rows: |
        parameter,value,origin
        diagnosis_gap_days,60,specification
        minimum_age,5,specification
        enrolled_days,320,specification
        oral_steroid_days,180,specification
        asthma_hospitalizations,3,specification
        low_cost_percentile,2,specification
        high_cost_percentile,98,specification
        reference_cost,1590,specification
        oldest_equation_age,64,specification
        minimum_prevalence,0.01,specification
        p_value_limit,0.1,specification
        development_share,0.75,specification
        single_share,0.7,specification
        multiple_share,0.3,specification
        course_gap_days,7,model-labelled
        cpi_factor,1,model-labelled
        diagnosis_grouping,ccs,model-labelled
        split_seed,1,model-labelled
        minimum_episodes_to_refit,30,model-labelled
        similar_error_share,0.01,model-labelled
        refit_model,0,model-labelled
        minimum_episodes_to_rank,20,model-labelled
