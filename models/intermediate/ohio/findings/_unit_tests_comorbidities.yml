unit_tests:
  - name: ohio_4_6_each_kind_of_code_is_sought_on_its_own_claim_types
    description: >-
      4.6, 4.8 and 4.7's chest x-ray. Every claim has every kind of code. Diagnoses count on a header, and nothing counts on
      long-term care.
    model: int_ohio_coded_events
    given:
      - &lists
        input: ref('int_ohio_lists_in_use')
        format: csv
        rows: |
          condition,list_role,list_name
          asthma,diagnosis,hiv
          asthma,line_diagnosis,tuberculosis
          asthma,icd_procedure,transplant
          asthma,hcpcs,dialysis
          asthma,revenue,oxygen
          asthma,chest_xray,xray
      - &matches
        input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          hiv,icd10cm,B20
          tuberculosis,icd10cm,A150
          transplant,icd10pcs,0TY00Z0
          dialysis,hcpcs,90960
          oxygen,revenue,0601
          xray,icd9pcs,8744
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,claim_key,line_key,claim_type
          asthma,1,1,inpatient
          asthma,2,2,outpatient
          asthma,3,3,professional
          asthma,4,4,long_term_care
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code,is_on_header
          1,icd10cm,B20,true
          2,icd10cm,B20,true
          3,icd10cm,B20,true
          3,icd10cm,A150,false
          4,icd10cm,B20,true
      - input: ref('int_claim_procedures')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd10pcs,0TY00Z0
          2,icd10pcs,0TY00Z0
          3,icd10pcs,0TY00Z0
          4,icd10pcs,0TY00Z0
          1,icd9pcs,8744
          2,icd9pcs,8744
          3,icd9pcs,8744
          4,icd9pcs,8744
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          line_key,hcpcs_code,revenue_center_code
          1,90960,0601
          2,90960,0601
          3,90960,0601
          4,90960,0601
      - &no_headers {input: ref('int_medical_claims'), rows: []}
    expect:
      format: csv
      rows: |
        list_role,claim_type
        diagnosis,inpatient
        diagnosis,outpatient
        diagnosis,professional
        icd_procedure,inpatient
        chest_xray,inpatient
        hcpcs,outpatient
        hcpcs,professional
        revenue,inpatient
        revenue,outpatient

  - name: ohio_4_2_a_diagnosis_has_the_dates_of_all_its_claims_lines_and_a_procedure_its_own
    description: 4.2 and 4.6. These dates decide whether a code lies in a window before the episode.
    model: int_ohio_coded_events
    given:
      - *lists
      - *matches
      - *no_headers
      - {input: ref('int_claim_procedures'), rows: []}
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,claim_key,line_key,claim_type,from_date,to_date
          asthma,1,1,professional,2022-02-28,2022-03-05
          asthma,1,2,professional,2022-03-01,2022-03-05
      - input: ref('int_claim_diagnoses')
        rows: [{claim_key: 1, code_system: icd10cm, code: B20, is_on_header: true}]
      - input: ref('int_medical_claim_lines')
        rows: [{line_key: 2, hcpcs_code: "90960"}]
    expect:
      format: csv
      rows: |
        list_role,first_from_date,last_from_date
        diagnosis,2022-02-28,2022-03-01
        hcpcs,2022-03-01,2022-03-01

  - name: ohio_4_2_a_code_is_before_the_episode_when_all_its_lines_start_before
    description: 4.2. Its distance is then that of its earliest line. Otherwise it lies where its claim, or its own line, is assigned.
    model: int_ohio_episode_evidence
    given:
      - &episode
        input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,episode_end_date
          episode,asthma,patient,2023-03-01,2023-03-31
      - &icu_days
        input: ref('int_ohio_parameters')
        rows: [{condition: asthma, icu_days: 3}]
      - input: ref('int_ohio_coded_events')
        format: csv
        rows: |
          condition,person_id,list_role,claim_key,line_key,first_from_date,last_from_date
          asthma,patient,lines_365_and_1_before,1,0,2022-03-01,2023-02-28
          asthma,patient,claims_366_and_90_before,2,0,2022-02-28,2022-02-28
          asthma,patient,claims_366_and_90_before,3,0,2022-12-01,2022-12-01
          asthma,patient,before_and_on_first_day,4,0,2023-02-28,2023-03-01
          asthma,patient,before_and_after,5,0,2023-02-24,2023-04-01
          asthma,patient,claim_on_last_day,6,0,2023-03-31,2023-03-31
          asthma,patient,line_in_trigger,7,1,2023-03-01,2023-03-01
          asthma,patient,line_that_leaves,7,2,2023-03-31,2023-03-31
          asthma,patient,after,8,0,2023-04-01,2023-04-01
      - input: ref('int_ohio_placed_claims')
        format: csv
        rows: |
          episode_id,claim_key,episode_window
          episode,4,
          episode,6,post_trigger
          episode,7,
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,claim_key,line_key,episode_window
          episode,7,1,trigger
          episode,7,2,
    expect:
      format: csv
      rows: |
        list_role,days_before,is_in_episode,is_in_trigger,is_in_post_trigger
        lines_365_and_1_before,365,false,false,false
        claims_366_and_90_before,90,false,false,false
        before_and_on_first_day,,true,false,false
        before_and_after,,false,false,false
        claim_on_last_day,,true,false,true
        line_in_trigger,,true,true,false
        line_that_leaves,,false,false,false

  - name: ohio_4_6_an_icu_line_is_long_beyond_3_days
    description: 4.6. Two short lines do not add up.
    model: int_ohio_episode_evidence
    given:
      - *episode
      - *icu_days
      - {input: ref('int_ohio_placed_claims'), rows: []}
      - {input: ref('int_ohio_placed_lines'), rows: []}
      - input: ref('int_ohio_coded_events')
        format: csv
        rows: |
          condition,person_id,list_role,first_from_date,line_days
          asthma,patient,twice_3_days,2023-03-06,3
          asthma,patient,twice_3_days,2023-03-10,3
          asthma,patient,4_days,2023-03-06,4
          asthma,patient,unknown,2023-03-06,
    expect:
      format: csv
      rows: |
        list_role,is_long_line
        twice_3_days,false
        4_days,true
        unknown,false

  - name: ohio_2_3_6_each_condition_has_its_own_comorbidities_of_the_year_before
    description: 2.3.6, on the shipped table. Each episode has all 16 of these diseases, 365 days before it or else 366.
    model: int_ohio_comorbidities
    overrides: &shipped
      macros: {respiratory_episodes.config_files: {}}
    given:
      # The seed as built. dbt's own reading of a seed for a test takes a blank for an empty text.
      - &comorbidities
        input: ref('ohio_comorbidities')
        format: sql
        rows: select * from {% raw %}{{ this }}{% endraw %}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition
          asthma,asthma
          copd,copd
          asthma_366,asthma
          copd_366,copd
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,days_before
          {%- for episode in ['asthma', 'copd', 'asthma_366', 'copd_366'] %}{% for disease in [
            'bronchiectasis', 'coma_and_brain_damage', 'combined_immunodeficiency', 'cystic_fibrosis', 'encephalitis',
            'end_stage_renal_disease', 'hiv', 'multiple_sclerosis', 'other_lung_diseases', 'paralysis',
            'respiratory_distress_syndrome', 'respiratory_cancer', 'sickle_cell_anemia', 'tracheostomy',
            'organ_transplant', 'tuberculosis',
          ] %}
          {{ episode }},comorbidity_{{ disease }},{{ 366 if '366' in episode else 365 }}
          {%- endfor %}{% endfor %}
    expect:
      format: csv
      rows: |
        comorbidity,episode_id
        bronchiectasis,asthma
        bronchiectasis,copd
        coma_and_brain_damage,copd
        combined_immunodeficiency,copd
        cystic_fibrosis,asthma
        cystic_fibrosis,copd
        encephalitis,copd
        end_stage_renal_disease,asthma
        end_stage_renal_disease,copd
        hiv,asthma
        hiv,copd
        multiple_sclerosis,asthma
        other_lung_diseases,asthma
        other_lung_diseases,copd
        paralysis,asthma
        paralysis,copd
        respiratory_distress_syndrome,copd
        respiratory_cancer,asthma
        respiratory_cancer,copd
        sickle_cell_anemia,copd
        tracheostomy,asthma
        tracheostomy,copd
        organ_transplant,asthma
        organ_transplant,copd
        tuberculosis,asthma
        tuberculosis,copd

  - name: ohio_2_3_6_each_comorbidity_counts_in_its_own_window
    description: 2.3.6. Intubation counts in the trigger window, asthma's oxygen after it, and a long ICU line in either.
    model: int_ohio_comorbidities
    overrides: *shipped
    given:
      - *comorbidities
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition
          before,asthma
          in_trigger,asthma
          after_trigger,asthma
          copd,copd
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,days_before,is_in_episode,is_in_trigger,is_in_post_trigger,is_long_line
          before,comorbidity_hiv,366,false,false,false,false
          before,comorbidity_intubation,1,false,false,false,false
          before,comorbidity_oxygen,1,false,false,false,false
          before,comorbidity_icu_stay,1,false,false,false,true
          in_trigger,comorbidity_hiv,,true,true,false,false
          in_trigger,comorbidity_intubation,,true,true,false,false
          in_trigger,comorbidity_oxygen,,true,true,false,false
          in_trigger,comorbidity_icu_stay,,true,true,false,false
          after_trigger,comorbidity_hiv,,true,false,true,false
          after_trigger,comorbidity_intubation,,true,false,true,false
          after_trigger,comorbidity_oxygen,,true,false,true,false
          after_trigger,comorbidity_icu_stay,,true,false,true,true
          copd,comorbidity_intubation,,true,false,true,false
          copd,comorbidity_oxygen,,true,false,true,false
          copd,comorbidity_icu_stay,,true,true,false,true
    expect:
      format: csv
      rows: |
        episode_id,comorbidity
        in_trigger,hiv
        in_trigger,intubation
        after_trigger,hiv
        after_trigger,oxygen
        after_trigger,icu_stay
        copd,icu_stay

  - name: ohio_4_6_active_cancer_needs_a_diagnosis_and_treatment_within_90_days
    description: 2.3.6 and 4.6. They may be on different claims, each in the episode or the 90 days before.
    model: int_ohio_comorbidities
    overrides: *shipped
    given:
      - *comorbidities
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition
          both_90_before,asthma
          treated_in_episode,copd
          cancer_91_before,asthma
          treated_91_before,asthma
          cancer_alone,asthma
          treatment_alone,asthma
      - input: ref('int_ohio_episode_evidence')
        format: csv
        rows: |
          episode_id,list_role,days_before,is_in_episode
          both_90_before,comorbidity_cancer,90,false
          both_90_before,comorbidity_cancer_treatment,90,false
          treated_in_episode,comorbidity_cancer,90,false
          treated_in_episode,comorbidity_cancer_treatment,,true
          cancer_91_before,comorbidity_cancer,91,false
          cancer_91_before,comorbidity_cancer_treatment,,true
          treated_91_before,comorbidity_cancer,,true
          treated_91_before,comorbidity_cancer_treatment,91,false
          cancer_alone,comorbidity_cancer,,true
          cancer_alone,comorbidity_cancer,30,false
          treatment_alone,comorbidity_cancer_treatment,,true
    expect:
      format: csv
      rows: |
        episode_id,comorbidity
        both_90_before,active_cancer
        treated_in_episode,active_cancer
