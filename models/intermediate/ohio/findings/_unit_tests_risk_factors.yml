unit_tests:
  - name: ohio_2_3_8_age_bands
    description: 2.3.8, on the shipped table, at both ends of each band. Factors are numbered in the section's order.
    model: int_ohio_episode_risk_factors
    overrides: &shipped
      macros: {respiratory_episodes.config_files: {}}
    given:
      # The seed as built. dbt's own reading of a seed for a test takes a blank for an empty text.
      - &risk_factors
        input: ref('ohio_risk_factors')
        format: sql
        rows: select * from {% raw %}{{ this }}{% endraw %}
      - {input: ref('int_ohio_episode_evidence'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age
          asthma_2,asthma,2
          asthma_9,asthma,9
          asthma_10,asthma,10
          asthma_17,asthma,17
          asthma_18,asthma,18
          asthma_39,asthma,39
          asthma_40,asthma,40
          asthma_49,asthma,49
          asthma_50,asthma,50
          asthma_59,asthma,59
          asthma_60,asthma,60
          copd_17,copd,17
          copd_18,copd,18
          copd_34,copd,34
          copd_35,copd,35
          copd_44,copd,44
          copd_45,copd,45
          copd_54,copd,54
          copd_55,copd,55
          copd_59,copd,59
          copd_60,copd,60
          unknown,asthma,
    expect:
      format: csv
      rows: |
        episode_id,factor_number,is_clinical
        asthma_2,1,false
        asthma_9,1,false
        asthma_10,2,false
        asthma_17,2,false
        asthma_40,3,false
        asthma_49,3,false
        asthma_50,4,false
        asthma_59,4,false
        asthma_60,5,false
        copd_18,1,false
        copd_34,1,false
        copd_35,2,false
        copd_44,2,false
        copd_55,3,false
        copd_59,3,false
        copd_60,4,false

  - name: ohio_4_8_a_clinical_factor_is_in_the_episode_or_the_365_days_before
    description: 2.3.8 and 4.8. Diabetes is not among COPD's factors, and a child's factor needs both the age and the code.
    model: int_ohio_episode_risk_factors
    overrides: *shipped
    given:
      - *risk_factors
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age
          day_minus_366,asthma,30
          day_minus_365,asthma,30
          in_episode,asthma,30
          unassigned,asthma,30
          copd,copd,50
          aged_17,asthma,17
          aged_18,asthma,18
          age_unknown,asthma,
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,days_before,is_in_episode
          day_minus_366,risk_diabetes,366,false
          day_minus_365,risk_diabetes,365,false
          in_episode,risk_diabetes,,true
          unassigned,risk_diabetes,,false
          copd,risk_diabetes,,true
          aged_17,risk_cardiac_dysrhythmias,,true
          aged_18,risk_cardiac_dysrhythmias,,true
          age_unknown,risk_cardiac_dysrhythmias,,true
    expect:
      format: csv
      rows: |
        episode_id,risk_factor,is_clinical
        day_minus_365,diabetes,true
        in_episode,diabetes,true
        aged_17,age_10_to_17,false
        aged_17,cardiac_dysrhythmias,true
        aged_17,pediatric_cardiac_dysrhythmias,true
        aged_18,cardiac_dysrhythmias,true
        age_unknown,cardiac_dysrhythmias,true
