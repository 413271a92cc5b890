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

  - name: ohio_2_3_8_each_condition_has_its_own_clinical_factors
    description: 2.3.8, on the shipped table. Each episode has a code of every list, 365 days before it or else 366.
    model: int_ohio_episode_risk_factors
    overrides: *shipped
    given:
      - *risk_factors
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age
          asthma,asthma,17
          copd,copd,34
          asthma_366,asthma,17
          copd_366,copd,34
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,days_before
          {%- for episode in ['asthma', 'copd', 'asthma_366', 'copd_366'] %}{% for disease in [
            'allergic_reactions', 'artery_and_vein_diseases', 'atelectasis', 'blood_diseases',
            'blood_disorders_and_anemia', 'cardiac_dysrhythmias', 'diabetes', 'esophageal_disorders', 'heart_diseases',
            'heart_failure', 'injuries_other_than_fractures', 'malignant_hypertension', 'mycoses',
            'nutritional_immunity_metabolic', 'obesity', 'perinatal_conditions', 'pneumonia', 'poisoning',
            'pulmonary_heart_disease', 'respiratory_failure', 'respiratory_failure_insufficiency_arrest',
            'severe_kidney_disease', 'severe_lung_disease', 'sickle_cell_anemia', 'substance_abuse',
            'vein_and_lymphatic_diseases', 'viral_infections',
          ] %}
          {{ episode }},risk_{{ disease }},{{ 366 if '366' in episode else 365 }}
          {%- endfor %}{% endfor %}
    expect:
      format: csv
      rows: |
        episode_id,factor_number,risk_factor
        asthma,2,age_10_to_17
        asthma,6,allergic_reactions
        asthma,7,atelectasis
        asthma,8,cardiac_dysrhythmias
        asthma,9,perinatal_conditions
        asthma,10,diabetes
        asthma,11,artery_and_vein_diseases
        asthma,12,blood_diseases
        asthma,13,heart_diseases
        asthma,14,esophageal_disorders
        asthma,15,injuries_other_than_fractures
        asthma,16,heart_failure
        asthma,17,malignant_hypertension
        asthma,18,nutritional_immunity_metabolic
        asthma,19,pediatric_cardiac_dysrhythmias
        asthma,20,pediatric_poisoning
        asthma,21,pediatric_severe_lung_disease
        asthma,22,pneumonia
        asthma,23,pulmonary_heart_disease
        asthma,24,respiratory_failure_insufficiency_arrest
        asthma,25,severe_kidney_disease
        asthma,26,sickle_cell_anemia
        asthma,27,substance_abuse
        asthma,28,viral_infections
        copd,1,age_18_to_34
        copd,5,atelectasis
        copd,6,blood_disorders_and_anemia
        copd,7,blood_diseases
        copd,8,heart_diseases
        copd,9,vein_and_lymphatic_diseases
        copd,10,heart_failure
        copd,11,mycoses
        copd,12,nutritional_immunity_metabolic
        copd,13,obesity
        copd,14,pneumonia
        copd,15,respiratory_failure
        copd,16,respiratory_failure_age_18_to_34
        copd,17,respiratory_failure_insufficiency_arrest
        copd,18,substance_abuse
        asthma_366,2,age_10_to_17
        copd_366,1,age_18_to_34

  - name: ohio_4_8_a_factor_for_an_age_group_needs_the_age_as_well_as_the_code
    description: 2.3.8 and 4.8. Asthma's factors 20 and 21 end at 17, and COPD's 16 runs from 18 to 34. 1 and 2 are age bands.
    model: int_ohio_episode_risk_factors
    overrides: *shipped
    given:
      - *risk_factors
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age
          asthma_17,asthma,17
          asthma_18,asthma,18
          copd_17,copd,17
          copd_18,copd,18
          copd_35,copd,35
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,is_in_episode
          asthma_17,risk_poisoning,true
          asthma_17,risk_severe_lung_disease,true
          asthma_18,risk_poisoning,true
          asthma_18,risk_severe_lung_disease,true
          copd_17,risk_respiratory_failure,true
          copd_18,risk_respiratory_failure,true
          copd_35,risk_respiratory_failure,true
    expect:
      format: csv
      rows: |
        episode_id,factor_number
        asthma_17,2
        asthma_17,20
        asthma_17,21
        copd_17,15
        copd_18,1
        copd_18,15
        copd_18,16
        copd_35,2
        copd_35,15
