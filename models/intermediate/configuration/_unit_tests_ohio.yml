unit_tests:
  - name: ohio_3_3_the_shipped_parameters_are_the_specifications
    description: 2.3.6, 4.1, 4.2, 4.6, 4.7, 4.9 and the glossary. Ohio's other unit tests are given these figures.
    model: int_parameters
    config: {tags: [ohio]}
    overrides:
      vars: {ohio_parameters: null}
      macros: {measure_names: [ohio], respiratory_episodes.config_files: {}}
    given:
      - input: ref('ohio_parameters')
        format: sql
        rows: select * from {% raw %}{{ this }}{% endraw %} where origin = 'specification'
    expect:
      format: csv
      rows: |
        parameter,condition,value
        confirmation_days_before,asthma,365
        confirmation_days_before,copd,365
        confirmation_days_after,asthma,30
        confirmation_days_after,copd,30
        post_trigger_days,asthma,30
        post_trigger_days,copd,30
        same_admission_days,asthma,30
        same_admission_days,copd,30
        home_state,asthma,OH
        home_state,copd,OH
        long_hospitalization_days,asthma,30
        long_hospitalization_days,copd,30
        icu_days,asthma,3
        icu_days,copd,3
        minimum_age,asthma,2
        minimum_age,copd,18
        maximum_age,asthma,64
        maximum_age,copd,64
        high_outlier_deviations,asthma,3
        high_outlier_deviations,copd,3
        controller_lookback_days,asthma,30
        controller_lookback_days,copd,30
        early_follow_up_days,asthma,7
        early_follow_up_days,copd,7
        minimum_valid_episodes,asthma,5
        minimum_valid_episodes,copd,5

  - name: ohio_3_3_the_shipped_lists_hold_the_codes_that_the_specification_prints
    description: The glossary's six bill types of long-term care, and the two codes named in 1.1.
    model: int_code_lists
    config: {tags: [ohio]}
    overrides: &shipped_lists
      macros: {code_list_seeds: [ohio_code_lists], respiratory_episodes.config_files: {}}
    given:
      - input: ref('ohio_code_lists')
        format: sql
        rows: select * from {% raw %}{{ this }}{% endraw %} where origin = 'specification'
      - {input: ref('code_groups'), rows: []}
    expect:
      format: csv
      rows: |
        list_name,code_system,code
        ohio_long_term_care_bill_type,bill_type,21
        ohio_long_term_care_bill_type,bill_type,22
        ohio_long_term_care_bill_type,bill_type,23
        ohio_long_term_care_bill_type,bill_type,28
        ohio_long_term_care_bill_type,bill_type,65
        ohio_long_term_care_bill_type,bill_type,66
        ohio_expired,discharge_status,20
        ohio_comorbidity_cystic_fibrosis,icd9cm,2770

  - name: ohio_4_6_a_ccs_category_or_hic3_class_stands_for_its_members
    description: 4.3, 4.6 and 4.8, on made-up groups. Category 7.2 takes in 7.2.1, but not 7, 7.20 or another grouping's 7.2.
    model: int_code_lists
    config: {tags: [ohio]}
    overrides: *shipped_lists
    given:
      - input: ref('ohio_code_lists')
        rows:
          - {list_name: heart, code_system: ccs, code: "7.2"}
          - {list_name: drugs, code_system: hic3, code: J5D}
      - input: ref('code_groups')
        format: csv
        rows: |
          grouping,group_code,code_system,code
          ccs,7.2,icd9cm,4240
          ccs,7.2.1,icd9cm,4280
          ccs,7,icd9cm,4019
          ccs,7.20,icd9cm,4439
          other,7.2,icd9cm,4860
          hic3,J5D,ndc,00173068220
          hic3,A4D,ndc,00006001954
    expect:
      format: csv
      rows: |
        list_name,code_system,code
        heart,icd9cm,4240
        heart,icd9cm,4280
        drugs,ndc,00173068220
