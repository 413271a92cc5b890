unit_tests:
  - name: mips_4_7_hccs_come_from_the_120_days_before_the_episode
    description: Section 4.7. Each claim has a diagnosis of its own category. Claims 2 and 3 touch the lookback.
    model: int_mips_episode_hccs
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - &codes
        input: ref('int_hcc_codes')
        format: csv
        rows: |
          model_version,code_system,code,mapped_code,edited_code
          v24,icd10cm,E1165,E1165,E1165
          v24,icd10cm,E119,E119,E119
          v24,icd10cm,D66,D66,D66
          v24,icd10cm,I509,I509,I509
          v24,icd10cm,J449,J449,J449
      - &map
        input: ref('hcc_diagnosis_map')
        format: csv
        rows: |
          model_version,code_system,code,condition_category
          v24,icd10cm,E1165,18
          v24,icd10cm,E119,19
          v24,icd10cm,D66,46
          v24,icd10cm,I509,85
          v24,icd10cm,J449,111
          v12,icd10cm,I509,80
      - {input: ref('hcc_edits'), rows: []}
      - {input: ref('hcc_hierarchy'), rows: []}
      - input: ref('int_mips_episode_patients')
        rows: [{episode_id: e, person_id: p, lookback_start_date: 2022-09-03, episode_start_date: 2023-01-01}]
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,person_id,claim_start_date,claim_end_date
          1,p,2022-08-25,2022-09-02
          2,p,2022-08-25,2022-09-03
          3,p,2022-12-31,2023-01-05
          4,p,2023-01-01,2023-01-05
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd10cm,E119
          2,icd10cm,D66
          3,icd10cm,I509
          4,icd10cm,J449
    expect:
      rows: [{condition_category: 46}, {condition_category: 85}]

  - name: mips_4_7_hccs_follow_the_edits_and_the_hierarchy
    description: Section 4.7, by CMS-HCC V24. HCC 18 outranks 19, haemophilia depends on sex, and COPD on age.
    model: int_mips_episode_hccs
    overrides: *shipped
    given:
      - *codes
      - *map
      - input: ref('hcc_edits')
        format: csv
        rows: |
          model_version,code_system,code,sex,max_age,condition_category
          v24,icd10cm,D66,female,,48
          v24,icd10cm,J449,,17,112
      - input: ref('hcc_hierarchy')
        rows: [{model_version: v24, condition_category: 18, dropped_category: 19}]
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,person_id,age,sex,lookback_start_date,episode_start_date
          girl_of_17,p,17,female,2022-09-03,2023-01-01
          man_of_18,q,18,male,2022-09-03,2023-01-01
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,person_id,claim_start_date,claim_end_date
          1,p,2022-12-01,2022-12-01
          2,q,2022-12-01,2022-12-01
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd10cm,D66
          1,icd10cm,J449
          1,icd10cm,E119
          2,icd10cm,D66
          2,icd10cm,J449
          2,icd10cm,E119
          2,icd10cm,E1165
    expect:
      format: csv
      rows: |
        episode_id,condition_category
        girl_of_17,48
        girl_of_17,112
        girl_of_17,19
        man_of_18,46
        man_of_18,111
        man_of_18,18

  - name: mips_4_7_hccs_are_counted_as_1_2_to_3_4_to_6_and_7_or_more
    description: Section 4.7, by the shipped bands. An episode without an HCC has no term.
    model: int_mips_episode_bands
    overrides: *shipped
    given:
      - input: ref('mips_bands')
      - input: ref('int_mips_episode_hccs')
        format: csv
        rows: |
          episode_id,condition_category
          hccs_1,1
          hccs_2,1
          hccs_2,2
          hccs_3,1
          hccs_3,2
          hccs_3,19
          hccs_4,1
          hccs_4,2
          hccs_4,19
          hccs_4,22
          hccs_6,1
          hccs_6,2
          hccs_6,19
          hccs_6,22
          hccs_6,40
          hccs_6,78
          hccs_7,1
          hccs_7,2
          hccs_7,19
          hccs_7,22
          hccs_7,40
          hccs_7,78
          hccs_7,79
      - {input: ref('int_mips_episode_patients'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,band
        hccs_1,hcc_count_1
        hccs_2,hcc_count_2_3
        hccs_3,hcc_count_2_3
        hccs_4,hcc_count_4_6
        hccs_6,hcc_count_4_6
        hccs_7,hcc_count_7_plus

  - name: mips_4_7_clinicians_specialties_are_counted_up_to_the_start_date
    description: Section 4.7. The second specialty of `two` is seen on the start date. Nothing adds to that of `one`.
    model: int_mips_episode_bands
    overrides: *shipped
    given:
      - input: ref('mips_bands')
      - {input: ref('int_mips_episode_hccs'), rows: []}
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          mips_eligible_specialty,specialty,08
          mips_eligible_specialty,specialty,29
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,person_id,lookback_start_date,episode_start_date
          two,two,2022-09-03,2023-01-01
          one,one,2022-09-03,2023-01-01
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,care_setting,line_start_date,line_end_date,specialty_code
          two,professional,2022-09-03,2022-09-03,08
          two,professional,2023-01-01,2023-01-01,29
          one,professional,2022-11-01,2022-11-01,08
          one,professional,2022-12-01,2022-12-01,08
          one,professional,2022-09-02,2022-09-02,29
          one,professional,2023-01-02,2023-01-02,29
          one,dme,2022-12-01,2022-12-01,29
          one,professional,2022-12-01,2022-12-01,69
    expect:
      rows: [{episode_id: two, band: specialty_count_2_3}, {episode_id: one, band: specialty_count_0_1}]

  - name: mips_4_7_long_term_care_takes_90_days_without_14_at_home
    description: Section 4.7. Days at home do not count towards the 90, and an open stay runs to the last claim.
    model: int_mips_long_term_care_spans
    given:
      - input: ref('int_mips_parameters')
        rows: [{long_term_care_days: 90, long_term_care_discharge_days: 14}]
      - input: ref('int_input_period')
        rows: [{last_date: 2023-12-31}]
      - input: ref('int_input_presence')
        rows: [{data_element: long_term_care_stay, row_count: 1}]
      - input: ref('int_enrolment_spans')
        rows: [{person_id: flag_without_stay, is_long_term_institutional: true}]
      - input: ref('stg_long_term_care_stay_rows')
        format: csv
        rows: |
          person_id,start_date,end_date
          days_90,2023-01-01,2023-03-31
          days_89,2023-01-01,2023-03-30
          home_for_13,2023-01-01,2023-02-19
          home_for_13,2023-03-05,2023-04-13
          home_for_14,2023-01-01,2023-02-19
          home_for_14,2023-03-06,2023-04-14
          inside_for_89,2023-01-01,2023-02-19
          inside_for_89,2023-03-05,2023-04-12
          overlapping,2023-01-01,2023-03-01
          overlapping,2023-01-11,2023-03-01
          open,2023-01-01,9999-12-31
    expect:
      format: csv
      rows: |
        person_id,start_date,end_date
        days_90,2023-01-01,2023-03-31
        home_for_13,2023-01-01,2023-04-13
        open,2023-01-01,2023-12-31

  - name: mips_4_7_enrolment_and_residence_give_adjustors
    description: Section 4.7. The residence is from 1 January to 31 March, and must hold the episode's start date.
    model: int_mips_episode_adjustors
    overrides: *shipped
    given:
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,person_id,episode_start_date,age,is_originally_disabled,has_esrd,is_dual,is_excluded
          day_before,resident,2022-12-31,67,false,false,false,false
          first_day,resident,2023-01-01,67,false,false,false,false
          last_day,resident,2023-03-31,67,false,false,false,false
          day_after,resident,2023-04-01,67,false,false,false,false
          disabled,p,2023-01-01,67,true,false,false,false
          esrd,q,2023-01-01,67,false,true,false,false
          dual,r,2023-01-01,67,false,false,true,false
          no_birth_date,s,2023-01-01,,false,false,false,false
          excluded,t,2023-01-01,67,true,true,true,true
      - input: ref('int_mips_long_term_care_spans')
        rows: [{person_id: resident, start_date: 2023-01-01, end_date: 2023-03-31}]
      - {input: ref('int_mips_episode_bands'), rows: []}
      - {input: ref('int_mips_age_terms'), rows: []}
      - {input: ref('int_mips_episode_hccs'), rows: []}
      - {input: ref('hcc_interactions'), rows: []}
      - {input: ref('int_mips_history_findings'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,term
        first_day,long_term_care
        last_day,long_term_care
        disabled,originally_disabled
        esrd,esrd
        dual,dual
        no_birth_date,age_unknown

  - name: mips_4_7_claims_and_age_give_adjustors
    description: Section 4.7. A shipped interaction needs an HCC on both its sides. A reference band has no term.
    model: int_mips_episode_adjustors
    overrides: *shipped
    given:
      - input: ref('hcc_interactions')
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,stratum,age,is_excluded
          both_sides,a,72,false
          one_side,a,67,false
      - input: ref('int_mips_episode_hccs')
        format: csv
        rows: |
          episode_id,condition_category
          both_sides,85
          both_sides,111
          one_side,55
          one_side,56
      - input: ref('int_mips_episode_bands')
        format: csv
        rows: |
          episode_id,quantity,band,is_reference
          both_sides,age,age_70_74,false
          both_sides,hcc_count,hcc_count_2_3,false
          one_side,age,age_65_69,true
          one_side,specialty_count,specialty_count_0_1,true
      - input: ref('int_mips_age_terms')
        rows: [{stratum: a, band: age_70_74, term: age_70_79}, {stratum: b, band: age_70_74, term: age_70_74}]
      - input: ref('int_mips_history_findings')
        rows: [{episode_id: one_side, purpose: risk_factor, rule_name: home_oxygen}]
      - {input: ref('int_mips_long_term_care_spans'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,term
        both_sides,age_70_79
        both_sides,hcc_85
        both_sides,hcc_111
        both_sides,heart_failure_and_copd
        both_sides,hcc_count_2_3
        one_side,hcc_55
        one_side,hcc_56
        one_side,home_oxygen
