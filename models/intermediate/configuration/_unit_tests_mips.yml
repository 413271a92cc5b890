unit_tests:
  - name: mips_4_the_shipped_parameters_are_the_forms
    description: Section 4 and appendix B. The model-labelled values are our own readings, and the case minimum is the regulation's.
    model: int_parameters
    config: {tags: [mips]}
    overrides:
      vars: {mips_parameters: {}, ohio_parameters: {}, abms_parameters: {}}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_parameters')
      - {input: ref('ohio_parameters'), rows: []}
      - {input: ref('abms_parameters'), rows: []}
    expect:
      format: csv
      rows: |
        parameter,value,origin
        confirmation_days,180,specification
        clinician_share,0.3,specification
        prescribing_minimum,2,specification
        snf_cap_days,30,specification
        post_acute_link_days,7,specification
        post_acute_cap_percentile,90,specification
        lookback_days,120,specification
        long_term_care_days,90,specification
        long_term_care_discharge_days,14,specification
        minimum_term_episodes,15,specification
        observed_cap_percentile,98,specification
        expected_floor_percentile,0.5,specification
        low_residual_percentile,1,specification
        high_residual_percentile,99,specification
        sub_group_share,0.85,specification
        case_minimum,20,public
        same_day_confirmation,0,model-labelled
        diagnosis_in_any_position,0,model-labelled
        snf_link_days,30,model-labelled
        minimum_expected_share,0.1,model-labelled
