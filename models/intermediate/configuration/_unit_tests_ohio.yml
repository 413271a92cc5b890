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
