anchors:
  - &shipped_tables {macros: {respiratory_episodes.config_files: {}}}
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &exclusions {input: ref('abms_exclusions'), format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}
  - &parameters
    input: ref('int_abms_parameters')
    rows:
      - {identification_start_date: 2006-01-01, year_start_date: 2007-01-01, year_end_date: 2007-12-31,
         minimum_age: 5, enrolled_days: 320, oral_steroid_days: 180, asthma_hospitalizations: 3}

unit_tests:
  - name: abms_1_step_2_a_patient_is_5_or_older_and_enrolled_320_days_a_year
    description: Section 1, step 2.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_input_presence')
        rows: [{data_element: birth_date, row_count: 1}, {data_element: enrolment, row_count: 1}]
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,age,age_stratum
          age_4,4,5-12
          age_5,5,5-12
          age_unknown,,
          days_320,30,13-50
          days_319_first_year,30,13-50
          days_319_second_year,30,13-50
          never_enrolled,30,13-50
      - input: ref('int_abms_enrolled_days')
        format: csv
        rows: |
          episode_id,identification_days,measurement_days
          age_4,365,365
          age_5,365,365
          age_unknown,365,365
          days_320,320,320
          days_319_first_year,319,365
          days_319_second_year,365,319
      - &no_fills {input: ref('int_pharmacy_claim_lines'), rows: []}
      - &no_drug_matches {input: ref('int_drug_matches'), rows: []}
      - &no_stays {input: ref('int_abms_stays'), rows: []}
      - &no_claims {input: ref('int_medical_claims'), rows: []}
      - &no_lines {input: ref('int_medical_claim_lines'), rows: []}
      - &no_diagnoses {input: ref('int_claim_diagnoses'), rows: []}
      - &no_procedures {input: ref('int_claim_procedures'), rows: []}
      - &no_code_matches {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        age_4,age
        age_unknown,age
        days_319_first_year,enrolment
        days_319_second_year,enrolment
        never_enrolled,enrolment

  - name: abms_1_step_3_180_days_of_oral_steroids_in_one_year_exclude
    description: Section 1, step 3, and table E1. A fill's whole supply counts in the year that it is dispensed.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,person_id
          days_179,1
          days_180,2
          days_179_each_year,3
          day_early,4
          first_day,5
          last_day,6
          day_late,7
          one_fill_free,8
          inhaled,9
      - input: ref('int_drug_matches')
        format: csv
        rows: |
          drug_key,list_name
          prednisone,abms_oral_steroid
          prednisolone,abms_oral_steroid
          fluticasone,abms_cohort_medication
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,drug_key,dispensing_date,days_supply,allowed_amount,paid_amount,has_cost
          1,prednisone,2007-01-01,90,9,9,true
          1,prednisone,2007-06-01,89,9,9,true
          2,prednisone,2007-01-01,90,9,9,true
          2,prednisolone,2007-06-01,90,9,0,true
          3,prednisone,2006-12-31,179,9,9,true
          3,prednisone,2007-01-01,179,9,9,true
          4,prednisone,2005-12-31,200,9,9,true
          5,prednisone,2006-01-01,180,9,9,true
          6,prednisone,2007-12-31,180,9,9,true
          7,prednisone,2008-01-01,180,9,9,true
          8,prednisone,2007-01-01,90,9,9,true
          8,prednisone,2007-06-01,90,0,0,true
          9,fluticasone,2007-01-01,365,9,9,true
      - &no_presence {input: ref('int_input_presence'), rows: []}
      - &no_enrolment {input: ref('int_abms_enrolled_days'), rows: []}
      - *no_stays
      - *no_claims
      - *no_lines
      - *no_diagnoses
      - *no_procedures
      - *no_code_matches
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        days_180,oral_steroids
        first_day,oral_steroids
        last_day,oral_steroids

  - name: abms_1_step_3_three_asthma_hospitalizations_in_one_year_exclude
    description: Section 1, step 3. A stay counts in the year of its admission.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,person_id
          three_in_2006,1
          three_in_2007,2
          two_in_each_year,3
          third_not_for_asthma,4
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          person_id,admission_date,discharge_date,is_asthma_hospitalization
          1,2006-01-01,2006-01-03,true
          1,2006-06-01,2006-06-03,true
          1,2006-12-31,2007-01-04,true
          2,2007-01-01,2007-01-03,true
          2,2007-06-01,2007-06-03,true
          2,2007-12-31,2008-01-04,true
          3,2005-12-31,2006-01-03,true
          3,2006-06-01,2006-06-03,true
          3,2006-12-31,2007-01-04,true
          3,2007-03-01,2007-03-03,true
          3,2007-06-01,2007-06-03,true
          3,2008-01-01,2008-01-03,true
          4,2007-03-01,2007-03-03,true
          4,2007-06-01,2007-06-03,true
          4,2007-09-01,2007-09-03,false
      - *no_presence
      - *no_enrolment
      - *no_fills
      - *no_drug_matches
      - *no_claims
      - *no_lines
      - *no_diagnoses
      - *no_procedures
      - *no_code_matches
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        three_in_2006,asthma_hospitalizations
        three_in_2007,asthma_hospitalizations

  - name: abms_1_step_3_a_condition_in_either_year_excludes
    description: Section 1, step 3, and tables E3 to E5. Any day of the claim may lie in the two years.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,person_id
          ends_a_day_early,1
          ends_on_the_first_day,2
          starts_on_the_last_day,3
          starts_a_day_late,4
          two_conditions,5
          transplant_procedure,6
          dialysis_bill_type,7
          dialysis_revenue_code,8
          dialysis_place,9
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          abms_hiv,icd9cm,042
          abms_heart_failure,icd9cm,4280
          abms_organ_transplant,icd9pcs,5569
          abms_esrd,bill_type,721
          abms_esrd,revenue,0821
          abms_esrd,place_of_service,65
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,claim_start_date,claim_end_date,bill_type_code
          1,1,2005-12-28,2005-12-31,111
          2,2,2005-12-28,2006-01-01,111
          3,3,2007-12-31,2008-01-04,111
          4,4,2008-01-01,2008-01-04,111
          5,5,2007-06-01,2007-06-01,131
          6,6,2007-06-01,2007-06-09,111
          7,7,2007-06-01,2007-06-01,721
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd9cm,042
          2,icd9cm,042
          3,icd9cm,042
          4,icd9cm,042
          5,icd9cm,042
          5,icd9cm,4280
      - {input: ref('int_claim_procedures'), rows: [{claim_key: 6, code_system: icd9pcs, code: "5569"}]}
      - input: ref('int_medical_claim_lines')
        rows:
          - {person_id: "8", revenue_center_code: "0821", line_start_date: 2007-06-01, line_end_date: 2007-06-01}
          - {person_id: "9", place_of_service_code: "65", line_start_date: 2007-06-01, line_end_date: 2007-06-01}
      - *no_presence
      - *no_enrolment
      - *no_fills
      - *no_drug_matches
      - *no_stays
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        ends_on_the_first_day,hiv
        starts_on_the_last_day,hiv
        two_conditions,hiv
        two_conditions,heart_failure
        transplant_procedure,organ_transplant
        dialysis_bill_type,esrd
        dialysis_revenue_code,esrd
        dialysis_place,esrd

  - name: abms_1_step_3_cancer_excludes_only_with_treatment
    description: Section 1, step 3, and table E2. The diagnosis and the treatment may be on any claims of the two years.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,person_id
          cancer_alone,1
          treatment_alone,2
          treated_the_next_year,3
          cancer_too_early,4
          treated_too_late,5
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          abms_cancer,icd9cm,1749
          abms_cancer_treatment,hcpcs,96413
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,claim_start_date,claim_end_date
          1,1,2007-06-01,2007-06-01
          3,3,2006-01-01,2006-01-01
          4,4,2005-12-31,2005-12-31
          5,5,2007-06-01,2007-06-01
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd9cm,1749
          3,icd9cm,1749
          4,icd9cm,1749
          5,icd9cm,1749
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,hcpcs_code,line_start_date,line_end_date
          2,96413,2007-06-01,2007-06-01
          2,96413,2007-07-01,2007-07-01
          3,96413,2007-12-31,2007-12-31
          4,96413,2007-06-01,2007-06-01
          5,96413,2008-01-01,2008-01-01
      - *no_presence
      - *no_enrolment
      - *no_fills
      - *no_drug_matches
      - *no_stays
      - *no_procedures
    expect:
      rows: [{episode_id: treated_the_next_year, exclusion: active_cancer}]

  - name: abms_1_step_3_copd_and_its_kinds_exclude_from_age_50
    description: >-
      Section 1, step 3, and tables E3 to E5. Both patients have all 14 conditions. Only COPD, chronic bronchitis and
      emphysema have an age limit.
    model: int_abms_exclusions
    overrides: *shipped_tables
    given:
      - *parameters
      - *exclusions
      - input: ref('int_abms_episodes')
        rows: [{episode_id: age_49, person_id: "1", age: 49}, {episode_id: age_50, person_id: "2", age: 50}]
      - input: ref('int_code_matches')
        format: sql
        rows: |
          select 'abms_' || condition as list_name, 'icd9cm' as code_system, 'X' as code
          from unnest([
            'esrd', 'organ_transplant', 'hiv', 'cystic_fibrosis', 'interstitial_lung_disease',
            'vocal_cord_dysfunction', 'eosinophilic_esophagitis', 'bronchiectasis', 'immune_deficiency',
            'heart_failure', 'copd', 'chronic_bronchitis', 'emphysema', 'hypersensitivity_pneumonitis'
          ]) as conditions (condition)
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,claim_start_date,claim_end_date
          1,1,2007-06-01,2007-06-01
          2,2,2007-06-01,2007-06-01
      - input: ref('int_claim_diagnoses')
        rows: [{claim_key: 1, code_system: icd9cm, code: X}, {claim_key: 2, code_system: icd9cm, code: X}]
      - *no_presence
      - *no_enrolment
      - *no_fills
      - *no_drug_matches
      - *no_stays
      - *no_lines
      - *no_procedures
    expect:
      format: csv
      rows: |
        episode_id,exclusion
        age_49,esrd
        age_50,esrd
        age_49,organ_transplant
        age_50,organ_transplant
        age_49,hiv
        age_50,hiv
        age_49,cystic_fibrosis
        age_50,cystic_fibrosis
        age_49,interstitial_lung_disease
        age_50,interstitial_lung_disease
        age_49,vocal_cord_dysfunction
        age_50,vocal_cord_dysfunction
        age_49,eosinophilic_esophagitis
        age_50,eosinophilic_esophagitis
        age_49,bronchiectasis
        age_50,bronchiectasis
        age_49,immune_deficiency
        age_50,immune_deficiency
        age_49,heart_failure
        age_50,heart_failure
        age_50,copd
        age_50,chronic_bronchitis
        age_50,emphysema
        age_49,hypersensitivity_pneumonitis
        age_50,hypersensitivity_pneumonitis
