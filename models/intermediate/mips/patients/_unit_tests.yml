unit_tests:
  - name: mips_4_6_medicare_enrolment_joins_into_unbroken_spans
    description: Section 4.6. Touching spans join, Medicaid fills no gap, and only a primary payer is of interest.
    model: int_mips_coverage_spans
    overrides:
      vars: {mips_payer_types: [medicare]}
    given:
      - input: ref('int_mips_episodes')
        rows: [{person_id: touching}, {person_id: gap}]
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,payer_type,start_date,end_date,has_part_a,has_part_b,has_medical_benefit
          touching,medicare,2023-01-01,2023-06-30,true,true,true
          touching,medicare,2023-02-01,2023-02-28,true,true,true
          touching,medicare,2023-07-01,2023-12-31,true,false,true
          gap,medicare,2023-01-01,2023-06-29,false,true,true
          gap,medicaid,2023-06-30,2023-06-30,true,true,true
          gap,medicare,2023-07-01,2023-12-31,false,true,true
      - input: ref('stg_other_coverage_rows')
        format: csv
        rows: |
          person_id,start_date,end_date,is_primary_payer
          primary,2023-01-01,2023-12-31,true
          secondary,2023-01-01,2023-12-31,false
    expect:
      format: csv
      rows: |
        person_id,status,start_date,end_date
        touching,part_a,2023-01-01,2023-12-31
        touching,part_b,2023-01-01,2023-06-30
        gap,part_b,2023-01-01,2023-06-29
        gap,part_b,2023-07-01,2023-12-31
        primary,other_primary_payer,2023-01-01,2023-12-31

  - name: mips_4_6_each_status_has_its_own_spans
    description: Sections 4.6 and 4.7. Parts C and D are read from Medicare's rows alone, and the rest from any payer's.
    model: int_mips_coverage_spans
    overrides:
      vars: {mips_payer_types: [medicare]}
    given:
      - input: ref('int_mips_episodes')
        rows: [{person_id: p}]
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,payer_type,start_date,end_date,has_part_c,has_part_d,is_abroad,is_dual,has_esrd
          p,medicare,2023-01-01,2023-01-31,true,false,false,false,false
          p,medicare,2023-02-01,2023-02-28,false,true,false,false,false
          p,medicare,2023-03-01,2023-03-31,false,false,true,false,false
          p,medicare,2023-04-01,2023-04-30,false,false,false,true,false
          p,medicare,2023-05-01,2023-05-31,false,false,false,false,true
          p,medicaid,2023-07-01,2023-07-31,true,true,true,true,true
      - {input: ref('stg_other_coverage_rows'), rows: []}
    expect:
      format: csv
      rows: |
        status,start_date
        part_c,2023-01-01
        part_d,2023-02-01
        abroad,2023-03-01
        dual,2023-04-01
        esrd,2023-05-01
        abroad,2023-07-01
        dual,2023-07-01
        esrd,2023-07-01

  - name: mips_4_6_parts_a_and_b_must_cover_the_lookback_and_the_window
    description: Section 4.6. Each id is the nearest day without them. The lookback starts on 3 September 2022.
    model: int_mips_episode_coverage
    given:
      - &lookback
        input: ref('int_mips_parameters')
        rows: [{lookback_days: 120}]
      - &edges
        input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,episode_start_date,episode_end_date
          day_before,day_before,2023-01-01,2023-12-31
          first_day,first_day,2023-01-01,2023-12-31
          last_day,last_day,2023-01-01,2023-12-31
          day_after,day_after,2023-01-01,2023-12-31
      - input: ref('int_mips_coverage_spans')
        format: csv
        rows: |
          person_id,status,start_date,end_date
          day_before,part_a,2022-09-03,2030-01-01
          day_before,part_b,2022-09-03,2030-01-01
          first_day,part_a,2022-09-04,2030-01-01
          first_day,part_b,2022-09-04,2030-01-01
          last_day,part_a,2020-01-01,2023-12-30
          last_day,part_b,2020-01-01,2023-12-30
          day_after,part_a,2020-01-01,2023-12-31
          day_after,part_b,2020-01-01,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id,has_continuous_part_a,has_continuous_part_b
        day_before,true,true
        first_day,false,false
        last_day,false,false
        day_after,true,true

  - name: mips_4_6_one_day_of_part_c_or_another_primary_payer_counts_from_the_lookback_on
    description: Section 4.6. The period runs from 120 days before the episode to its end.
    model: int_mips_episode_coverage
    given:
      - *lookback
      - *edges
      - input: ref('int_mips_coverage_spans')
        format: csv
        rows: |
          person_id,status,start_date,end_date
          day_before,part_c,2022-09-02,2022-09-02
          day_before,other_primary_payer,2022-09-02,2022-09-02
          first_day,part_c,2022-09-03,2022-09-03
          first_day,other_primary_payer,2022-09-03,2022-09-03
          last_day,part_c,2023-12-31,2023-12-31
          last_day,other_primary_payer,2023-12-31,2023-12-31
          day_after,part_c,2024-01-01,2024-01-01
          day_after,other_primary_payer,2024-01-01,2024-01-01
    expect:
      format: csv
      rows: |
        episode_id,has_any_part_c,has_other_primary_payer
        day_before,false,false
        first_day,true,true
        last_day,true,true
        day_after,false,false

  - name: mips_4_6_living_abroad_counts_only_in_the_window
    description: Section 4.6. This exclusion has no lookback.
    model: int_mips_episode_coverage
    given:
      - *lookback
      - *edges
      - input: ref('int_mips_coverage_spans')
        format: csv
        rows: |
          person_id,status,start_date,end_date
          day_before,abroad,2022-12-31,2022-12-31
          first_day,abroad,2023-01-01,2023-01-01
          last_day,abroad,2023-12-31,2023-12-31
          day_after,abroad,2024-01-01,2024-01-01
    expect:
      format: csv
      rows: |
        episode_id,has_lived_abroad
        day_before,false
        first_day,true
        last_day,true
        day_after,false

  - name: mips_4_7_part_d_must_cover_every_day_of_the_window
    description: Section 4.7. Each id is the nearest day without Part D.
    model: int_mips_episode_coverage
    given:
      - *lookback
      - *edges
      - input: ref('int_mips_coverage_spans')
        format: csv
        rows: |
          person_id,status,start_date,end_date
          day_before,part_d,2023-01-01,2030-01-01
          first_day,part_d,2023-01-02,2030-01-01
          last_day,part_d,2020-01-01,2023-12-30
          day_after,part_d,2020-01-01,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id,has_part_d
        day_before,true
        first_day,false
        last_day,false
        day_after,true

  - name: mips_4_7_esrd_counts_in_the_lookback_and_dual_status_on_the_start_date
    description: Section 4.7. The ids are the edges of the lookback, so the day after it is the episode's first.
    model: int_mips_episode_coverage
    given:
      - *lookback
      - *edges
      - input: ref('int_mips_coverage_spans')
        format: csv
        rows: |
          person_id,status,start_date,end_date
          day_before,esrd,2022-09-02,2022-09-02
          first_day,esrd,2022-09-03,2022-09-03
          last_day,esrd,2022-12-31,2022-12-31
          day_after,esrd,2023-01-01,2023-01-01
          last_day,dual,2020-01-01,2022-12-31
          last_day,dual,2023-01-02,2030-01-01
          day_after,dual,2023-01-01,2023-01-01
    expect:
      format: csv
      rows: |
        episode_id,has_esrd,is_dual
        day_before,false,false
        first_day,true,false
        last_day,true,false
        day_after,false,true

  - name: mips_4_6_each_condition_excludes_an_episode
    description: Sections 3.0 and 4.6. Death on the last day does not exclude, and neither does a risk adjustor.
    model: int_mips_exclusions
    given:
      - input: ref('int_input_presence')
        rows: [{data_element: enrolment, row_count: 1}]
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,episode_days,episode_end_date
          other_payer,alive,365,2023-12-31
          no_part_a,alive,365,2023-12-31
          no_part_b,alive,365,2023-12-31
          part_c,alive,365,2023-12-31
          abroad,alive,365,2023-12-31
          days_364,alive,364,2023-12-31
          unknown,unknown,365,2023-12-31
          died_the_day_before,dead,365,2023-12-31
          died_on_the_last_day,dead,365,2023-12-30
      - input: ref('int_people')
        rows: [{person_id: alive}, {person_id: dead, death_date: 2023-12-30}]
      - input: ref('int_mips_episode_coverage')
        format: csv
        rows: |
          episode_id,has_other_primary_payer,has_continuous_part_a,has_continuous_part_b,has_any_part_c,has_lived_abroad
          other_payer,true,true,true,false,false
          no_part_a,false,false,true,false,false
          no_part_b,false,true,false,false,false
          part_c,false,true,true,true,false
          abroad,false,true,true,false,true
          days_364,false,true,true,false,false
          unknown,false,false,false,false,false
          died_the_day_before,false,true,true,false,false
          died_on_the_last_day,false,true,true,false,false
      - input: ref('int_mips_history_findings')
        format: csv
        rows: |
          episode_id,purpose,rule_name
          part_c,exclusion,cystic_fibrosis
          abroad,risk_factor,home_oxygen
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        other_payer,other_primary_payer
        no_part_a,no_parts_a_b
        no_part_b,no_parts_a_b
        part_c,part_c
        part_c,cystic_fibrosis
        abroad,abroad
        days_364,short_window
        unknown,not_enrolled
        unknown,no_parts_a_b
        died_the_day_before,death

  - name: mips_4_6_the_measures_own_exclusions_look_back_120_days
    description: Section 3.0, by the shipped rules, with one code on all four lists. Lifelong diseases count in the window too.
    model: int_mips_history_findings
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_history_rules')
      - &history_edges
        input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,episode_start_date,episode_end_date
          days_121_before,days_121_before,2023-01-01,2023-12-31
          days_120_before,days_120_before,2023-01-01,2023-12-31
          day_before,day_before,2023-01-01,2023-12-31
          first_day,first_day,2023-01-01,2023-12-31
          second_day,second_day,2023-01-01,2023-12-31
          last_day,last_day,2023-01-01,2023-12-31
          day_after,day_after,2023-01-01,2023-12-31
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          mips_cystic_fibrosis,icd10cm,X
          mips_sickle_cell_disease,icd10cm,X
          mips_lung_cancer,icd10cm,X
          mips_lung_surgery,icd10cm,X
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,person_id,claim_start_date,claim_end_date
          1,days_121_before,2022-08-25,2022-09-02
          2,days_120_before,2022-08-25,2022-09-03
          3,day_before,2022-12-31,2023-01-05
          4,first_day,2023-01-01,2023-01-05
          5,last_day,2023-12-31,2024-01-05
          6,day_after,2024-01-01,2024-01-05
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd10cm,X
          2,icd10cm,X
          3,icd10cm,X
          4,icd10cm,X
          5,icd10cm,X
          6,icd10cm,X
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,purpose,rule_name
        days_120_before,exclusion,cystic_fibrosis
        days_120_before,exclusion,sickle_cell_disease
        days_120_before,exclusion,prior_lung_cancer
        days_120_before,exclusion,prior_lung_surgery
        day_before,exclusion,cystic_fibrosis
        day_before,exclusion,sickle_cell_disease
        day_before,exclusion,prior_lung_cancer
        day_before,exclusion,prior_lung_surgery
        first_day,exclusion,cystic_fibrosis
        first_day,exclusion,sickle_cell_disease
        last_day,exclusion,cystic_fibrosis
        last_day,exclusion,sickle_cell_disease

  - name: mips_4_7_the_measures_own_adjustors_look_back_120_days
    description: Section 4.7, by the shipped rules, with one code on three lists. A specialty counts on the start date too.
    model: int_mips_history_findings
    overrides: *shipped
    given:
      - input: ref('mips_history_rules')
      - *history_edges
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          mips_obstructive_sleep_apnea,hcpcs,X
          mips_home_oxygen,hcpcs,X
          mips_intubation,hcpcs,X
          mips_specialty_pulmonology,specialty,29
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,line_start_date,line_end_date,hcpcs_code,specialty_code
          days_121_before,2022-09-02,2022-09-02,X,29
          days_120_before,2022-09-03,2022-09-03,X,29
          day_before,2022-12-31,2022-12-31,X,29
          first_day,2023-01-01,2023-01-01,X,29
          second_day,2023-01-02,2023-01-02,X,29
      - {input: ref('int_medical_claims'), rows: []}
      - {input: ref('int_claim_diagnoses'), rows: []}
      - {input: ref('int_claim_procedures'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,purpose,rule_name
        days_120_before,risk_factor,obstructive_sleep_apnea
        days_120_before,risk_factor,home_oxygen
        days_120_before,risk_factor,prior_intubation
        days_120_before,risk_factor,specialty_pulmonology
        day_before,risk_factor,obstructive_sleep_apnea
        day_before,risk_factor,home_oxygen
        day_before,risk_factor,prior_intubation
        day_before,risk_factor,specialty_pulmonology
        first_day,risk_factor,specialty_pulmonology

  - name: mips_4_7_a_stratum_is_a_sub_group_and_part_d_status_and_age_is_at_the_start
    description: Section 4.7. One patient turns 70 on the start date, and one the day after. The third is not enrolled.
    model: int_mips_episode_patients
    given:
      - *lookback
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,episode_start_date
          1,p,2023-01-01
          2,q,2023-01-01
          3,r,2023-01-01
      - input: ref('int_people')
        rows:
          - {person_id: p, birth_date: 1953-01-01, is_originally_disabled: true}
          - {person_id: q, birth_date: 1953-01-02, is_originally_disabled: false}
      - input: ref('int_mips_sub_groups')
        rows: [{person_id: p, sub_group: asthma}, {person_id: q, sub_group: asthma}, {person_id: r, sub_group: copd}]
      - input: ref('int_mips_episode_coverage')
        format: csv
        rows: |
          episode_id,has_part_d,has_esrd,is_dual
          1,true,false,false
          2,false,true,false
          3,false,false,true
      - input: ref('int_mips_exclusions')
        rows: [{episode_id: 3}]
    expect:
      format: csv
      rows: |
        person_id,stratum,age,lookback_start_date,is_excluded,is_originally_disabled,has_esrd,is_dual
        p,asthma_with_part_d,70,2022-09-03,false,true,false,false
        q,asthma_without_part_d,69,2022-09-03,false,false,true,false
        r,copd_without_part_d,,2022-09-03,true,false,false,true
