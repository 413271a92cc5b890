anchors:
  - &year_2007
    vars: {period_start_date: "2007-01-01"}
    macros: {respiratory_episodes.config_files: {}}
  - &patient {input: ref('int_abms_episodes'), rows: [{episode_id: episode, person_id: p}]}
  - &lists
    input: ref('int_code_matches')
    format: csv
    rows: |
      list_name,code_system,code
      abms_related_diagnosis,icd9cm,49390
      abms_related_procedure,hcpcs,94010
      abms_related_procedure,icd9pcs,9394
      abms_related_medication,hcpcs,J7613
      abms_epinephrine,hcpcs,J0170
      abms_anaphylaxis,icd9cm,9950
      abms_evaluation,hcpcs,99455
      abms_inpatient_care,place_of_service,21
      abms_inpatient_care,hcpcs,99232
  - &no_claims {input: ref('int_medical_claims'), rows: []}
  - &no_procedures {input: ref('int_claim_procedures'), rows: []}
  - &no_courses {input: ref('int_abms_course_lines'), rows: []}
  - &no_inpatient_lines {input: ref('int_abms_inpatient_lines'), rows: []}
  - &no_groups {input: ref('code_groups'), rows: []}
  - &no_categories {input: ref('abms_cost_categories'), rows: []}
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &whole_seed {format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}

unit_tests:
  - name: abms_2_a_diagnosis_in_any_position_relates_an_outpatient_claim
    description: >-
      Section 2 and table D1. Claim 1 has asthma second, and claim 2 only back pain. A facility's stay is judged
      elsewhere.
    model: int_abms_service_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd9cm,7242
          1,icd9cm,49390
          2,icd9cm,7242
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,claim_key,care_setting,line_start_date,allowed_amount,paid_amount
          day_early,1,p,1,outpatient,2006-12-31,100,100
          first_day,2,p,1,outpatient,2007-01-01,100,100
          last_day,3,p,1,outpatient,2007-12-31,100,100
          day_late,4,p,1,outpatient,2008-01-01,100,100
          deductible,5,p,1,outpatient,2007-06-01,100,0
          free,6,p,1,outpatient,2007-06-01,0,0
          back_pain,7,p,2,professional,2007-06-01,100,100
          stay,8,p,3,inpatient,2007-06-01,100,100
      - *no_claims
      - *no_procedures
      - *no_courses
      - *no_inpatient_lines
      - *no_groups
      - *no_categories
    expect:
      format: csv
      rows: |
        line_key,rule
        2,related_diagnosis
        3,related_diagnosis
        5,related_diagnosis
        6,no_positive_payment
        7,unrelated

  - name: abms_2_a_listed_procedure_or_drug_is_related_whatever_the_diagnosis
    description: >-
      Section 2 and tables D2 and D3. Claim 2 has the nebulizer's ICD procedure, 3 anaphylaxis, 4 anaphylaxis and
      asthma, and 5 asthma.
    model: int_abms_service_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - {input: ref('int_claim_procedures'), rows: [{claim_key: 2, code_system: icd9pcs, code: "9394"}]}
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          3,icd9cm,9950
          4,icd9cm,9950
          4,icd9cm,49390
          5,icd9cm,49390
      - input: ref('int_abms_course_lines')
        format: csv
        rows: |
          source,line_key,short_course
          pharmacy,2,antibiotic
          medical,8,antibiotic
          medical,9,
          medical,10,
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,claim_key,hcpcs_code,care_setting,line_start_date,paid_amount
          spirometry,1,p,1,94010,professional,2007-06-01,100
          visit_beside_it,2,p,1,99213,professional,2007-06-01,100
          nebulizer,3,p,2,,outpatient,2007-06-01,100
          albuterol,4,p,1,J7613,professional,2007-06-01,100
          epinephrine,5,p,1,J0170,professional,2007-06-01,100
          for_anaphylaxis,6,p,3,J0170,professional,2007-06-01,100
          also_for_asthma,7,p,4,J0170,professional,2007-06-01,100
          short_course,8,p,1,J0696,professional,2007-06-01,100
          long_course,9,p,1,J0696,professional,2007-06-01,100
          long_course_for_asthma,10,p,5,J0696,professional,2007-06-01,100
      - *no_claims
      - *no_inpatient_lines
      - *no_groups
      - *no_categories
    expect:
      format: csv
      rows: |
        line_key,rule
        1,related_procedure
        2,unrelated
        3,related_procedure
        4,related_medication
        5,related_procedure
        6,epinephrine_for_anaphylaxis
        7,related_diagnosis
        8,short_course_antibiotic
        9,course_too_long
        10,related_diagnosis

  - name: abms_2_a_clinicians_line_belongs_to_the_stay_that_it_falls_in
    description: >-
      Section 2. On the days of admission and discharge it also needs an inpatient place (21), a hospital visit code
      (99232) or no place. Of two stays a related one wins, then the later. A nursing facility is no hospital.
    model: int_abms_inpatient_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          person_id,care_setting,admission_date,discharge_date,is_related
          p,inpatient,2007-03-01,2007-03-05,false
          p,inpatient,2007-05-01,2007-05-05,true
          p,inpatient,2007-05-05,2007-05-09,false
          p,irf,2007-05-09,2007-05-20,false
          p,snf,2007-07-01,2007-07-20,false
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,care_setting,line_start_date,place_of_service_code,hcpcs_code
          day_before,1,p,professional,2007-02-28,,22612
          admission_in_hospital,2,p,professional,2007-03-01,21,22612
          admission_in_the_office,3,p,professional,2007-03-01,11,22612
          mid_stay_in_any_place,4,p,professional,2007-03-02,11,22612
          mid_stay_equipment,5,p,dme,2007-03-02,21,E0570
          discharge_with_no_place,6,p,professional,2007-03-05,,22612
          discharge_hospital_visit,7,p,professional,2007-03-05,11,99232
          discharge_in_the_office,8,p,professional,2007-03-05,11,22612
          day_after,9,p,professional,2007-03-06,,22612
          related_and_unrelated,10,p,professional,2007-05-05,21,22612
          two_unrelated,11,p,professional,2007-05-09,21,22612
          nursing_facility,12,p,professional,2007-07-10,31,22612
    expect:
      format: csv
      rows: |
        line_key,admission_date,is_in_related_stay
        2,2007-03-01,false
        4,2007-03-01,false
        6,2007-03-01,false
        7,2007-03-01,false
        10,2007-05-01,true
        11,2007-05-09,false

  - name: abms_2_inpatient_lines_on_consecutive_days_stand_for_a_missing_stay
    description: Section 2. Such a line has an inpatient place (21), or a hospital visit code (99232) and no place.
    model: int_abms_inpatient_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - {input: ref('int_abms_stays'), rows: []}
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,care_setting,line_start_date,place_of_service_code,hcpcs_code
          first_day,1,p,professional,2007-03-01,21,22612
          next_day,2,p,professional,2007-03-02,,99232
          after_a_gap,3,p,professional,2007-03-04,21,99232
          under_observation,4,p,professional,2007-06-01,22,99232
    expect:
      format: csv
      rows: |
        line_key,admission_date,is_in_related_stay
        1,2007-03-01,false
        2,2007-03-01,false
        3,2007-03-04,false

  - name: abms_2_a_clinicians_inpatient_line_follows_its_stay
    description: >-
      Section 2. Lines 1, 2 and 7 are in a related stay. In any other, only a principal or line diagnosis relates a
      line. Claim 1 has asthma in some field.
    model: int_abms_service_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - {input: ref('int_claim_diagnoses'), rows: [{claim_key: 1, code_system: icd9cm, code: "49390"}]}
      - input: ref('int_abms_inpatient_lines')
        format: csv
        rows: |
          line_key,is_in_related_stay
          1,true
          2,true
          3,false
          4,false
          5,false
          6,false
          7,true
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,claim_key,diagnosis_system,principal_diagnosis_code,line_diagnosis_code,hcpcs_code,care_setting,line_start_date,allowed_amount,paid_amount
          no_asthma,1,p,2,icd9cm,7242,7242,99232,professional,2007-06-01,100,100
          asthma_second,2,p,1,icd9cm,7242,7242,99232,professional,2007-06-01,100,100
          asthma_second,3,p,1,icd9cm,7242,7242,99232,professional,2007-06-01,100,100
          asthma_principal,4,p,1,icd9cm,49390,7242,99232,professional,2007-06-01,100,100
          asthma_on_the_line,5,p,1,icd9cm,7242,49390,99232,professional,2007-06-01,100,100
          spirometry,6,p,2,icd9cm,7242,7242,94010,professional,2007-06-01,100,100
          free,7,p,2,icd9cm,7242,7242,99232,professional,2007-06-01,0,0
      - *no_claims
      - *no_procedures
      - *no_courses
      - *no_groups
      - *no_categories
    expect:
      format: csv
      rows: |
        line_key,rule
        1,related_stay
        2,related_diagnosis
        3,unrelated_in_hospital
        4,related_diagnosis
        5,related_diagnosis
        6,unrelated_in_hospital
        7,no_positive_payment

  - name: abms_3_other_step_2_a_line_is_priced_by_its_procedure_and_first_modifier
    description: Section 3, other steps 2 and 4. A revenue code stands in for a missing procedure code.
    model: int_abms_service_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          hcpcs_code,revenue_center_code,hcpcs_modifiers,person_id,care_setting,line_start_date
          94060,0460,26|59,p,outpatient,2007-06-01
          94010,0460,,p,outpatient,2007-06-01
          ,0250,TC,p,outpatient,2007-06-01
      - {input: ref('int_claim_diagnoses'), rows: []}
      - *no_claims
      - *no_procedures
      - *no_courses
      - *no_inpatient_lines
      - *no_groups
      - *no_categories
    expect:
      rows:
        - {service_code: "94060", modifier: "26"}
        - {service_code: "94010", modifier: ""}
        - {service_code: "0250", modifier: TC}

  - name: abms_9_betos_gives_a_service_its_category
    description: Section 9, steps 2 to 5. Table C makes 99455 a visit, though its BETOS group is Y. 00000 has no group.
    model: int_abms_service_lines
    overrides: *year_2007
    given:
      - *patient
      - *lists
      - {input: ref('code_groups'), <<: *whole_seed}
      - {input: ref('abms_cost_categories'), <<: *whole_seed}
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          hcpcs_code,person_id,care_setting,line_start_date
          99283,p,professional,2007-06-01
          99455,p,professional,2007-06-01
          31622,p,professional,2007-06-01
          71020,p,outpatient,2007-06-01
          94010,p,professional,2007-06-01
          A7015,p,dme,2007-06-01
          A0427,p,professional,2007-06-01
          99070,p,professional,2007-06-01
          S9441,p,professional,2007-06-01
          00000,p,professional,2007-06-01
      - {input: ref('int_claim_diagnoses'), rows: []}
      - *no_claims
      - *no_procedures
      - *no_courses
      - *no_inpatient_lines
    expect:
      format: csv
      rows: |
        hcpcs_code,cost_category
        99283,evaluation_and_management
        99455,evaluation_and_management
        31622,procedures
        71020,imaging
        94010,tests
        A7015,durable_medical_equipment
        A0427,other
        99070,unclassified
        S9441,unclassified
        00000,unclassified
