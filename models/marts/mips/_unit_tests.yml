unit_tests:
  - name: mips_4_6_an_episode_that_does_not_count_keeps_its_cost_and_says_why
    description: Sections 4.6 and 4.7. It is excluded, an outlier, or without a positive expected cost.
    model: fct_mips_episodes
    overrides:
      vars: {measurement_year: 2023, mips_measure: COST_ACOPD_1}
    given:
      - input: ref('int_mips_episodes')
        rows: [{episode_id: counted}, {episode_id: excluded}, {episode_id: outlier}, {episode_id: negative}]
      - input: ref('int_mips_episode_patients')
        rows: [{episode_id: counted}, {episode_id: excluded}, {episode_id: outlier}, {episode_id: negative}]
      - input: ref('int_mips_episode_costs')
        format: csv
        rows: |
          episode_id,observed_cost
          counted,1000
          excluded,200
          outlier,9000
          negative,300
      - input: ref('int_mips_exclusions')
        rows: [{episode_id: excluded, exclusion: part_c}]
      - input: ref('int_mips_expected_costs')
        format: csv
        rows: |
          episode_id,is_outlier,expected_cost,cost_ratio
          counted,false,2000,0.5
          outlier,true,,
          negative,false,-7800,
    expect:
      format: csv
      rows: |
        episode_id,observed_cost,expected_cost,is_excluded_part_c,is_outlier,has_nonpositive_expected_cost
        counted,1000,2000,false,false,false
        excluded,200,,true,false,false
        outlier,9000,,false,true,false
        negative,300,-7800,false,false,true
