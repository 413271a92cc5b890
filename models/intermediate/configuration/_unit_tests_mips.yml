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

  - name: mips_2020_a_the_shipped_lists_hold_the_examples_codes
    description: >-
      Appendix A's visits and stress test, and the 2023 form's examples in section 4.5.
      A knee arthroplasty (27447) is on no list at all.
    model: int_code_lists
    config: {tags: [mips]}
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_code_lists')
        format: sql
        rows: |
          select list_name, origin, code_system, route, example as code, cast(null as string) as code_end
          from {% raw %}{{ this }}{% endraw %}
          inner join (values ('99204'), ('99212'), ('94620'), ('27447')) as examples (example)
              on code_system = 'hcpcs' and example between code and coalesce(code_end, code)
          where
              example = '27447'
              or list_name in ('mips_trigger_service', 'mips_confirming_service', 'mips_lung_function_test')
      - {input: ref('claims_code_lists'), rows: []}
      - {input: ref('care_code_lists'), rows: []}
      - {input: ref('ohio_code_lists'), rows: []}
      - {input: ref('abms_code_lists'), rows: []}
      - {input: ref('code_groups'), rows: []}
    expect:
      format: csv
      rows: |
        code,list_name
        99204,mips_trigger_service
        99212,mips_trigger_service
        94620,mips_confirming_service
        94620,mips_lung_function_test

  - name: mips_4_7_the_shipped_lists_hold_medicares_disability_esrd_and_dual_codes
    description: Section 4.7. Disability counts with or without ESRD, and dual status whether partial or full.
    model: int_code_lists
    config: {tags: [mips]}
    overrides: *shipped
    given:
      - input: ref('claims_code_lists')
        format: sql
        rows: |
          select * from {% raw %}{{ this }}{% endraw %}
          where list_name in ('entitlement_disabled', 'medicare_status_esrd', 'dual_status_full_or_partial')
      - {input: ref('care_code_lists'), rows: []}
      - {input: ref('mips_code_lists'), rows: []}
      - {input: ref('ohio_code_lists'), rows: []}
      - {input: ref('abms_code_lists'), rows: []}
      - {input: ref('code_groups'), rows: []}
    expect:
      format: csv
      rows: |
        list_name,code
        entitlement_disabled,1
        entitlement_disabled,3
        medicare_status_esrd,11
        medicare_status_esrd,21
        medicare_status_esrd,31
        dual_status_full_or_partial,01
        dual_status_full_or_partial,02
        dual_status_full_or_partial,03
        dual_status_full_or_partial,04
        dual_status_full_or_partial,05
        dual_status_full_or_partial,06
        dual_status_full_or_partial,08
