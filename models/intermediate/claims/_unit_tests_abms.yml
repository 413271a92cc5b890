unit_tests:
  - name: abms_1_step_1_asthma_counts_in_any_diagnosis_field
    description: Section 1, step 1, and table A. Claim 1 has asthma first, claim 2 after back pain, and claim 3 nowhere.
    model: int_claim_list_matches
    config: {tags: [abms]}
    given:
      - {input: ref('int_code_matches'), rows: [{list_name: abms_asthma_diagnosis, code_system: icd9cm, code: "49390"}]}
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,care_setting,principal_diagnosis_code,claim_start_date
          1,professional,49390,2006-03-01
          2,inpatient,7242,2006-04-30
          3,professional,7242,2006-06-01
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd9cm,49390
          2,icd9cm,7242
          2,icd9cm,49390
          3,icd9cm,7242
    expect:
      rows: [{claim_key: 1, start_date: 2006-03-01}, {claim_key: 2, start_date: 2006-04-30}]

  - name: abms_1_step_1_a_combination_product_matches_by_its_ingredients
    description: Section 1, step 1, and table B. The same steroid by nose or on the skin is no asthma medication.
    model: int_drug_matches
    config: {tags: [abms]}
    given:
      - {input: ref('int_code_matches'), rows: []}
      - input: ref('int_code_lists')
        rows:
          - {list_name: abms_cohort_medication, code_system: ingredient, code: FLUTICASONE, route: inhaled}
          - {list_name: abms_cohort_medication, code_system: ingredient, code: SALMETEROL, route: inhaled}
      - input: ref('int_drugs')
        format: csv
        rows: |
          drug_key,ingredients,route,is_recognised
          flovent,FLUTICASONE PROPIONATE,inhaled,true
          advair,FLUTICASONE PROPIONATE; SALMETEROL XINAFOATE,inhaled,true
          flonase,FLUTICASONE PROPIONATE,nasal,true
          cream,FLUTICASONE PROPIONATE,topical,true
    expect:
      rows: [{drug_key: flovent}, {drug_key: advair}]

  - name: abms_1_step_3_the_cancer_ranges_leave_out_melanoma_skin_prostate_and_cll
    description: Section 1, step 3, and table E2. Those four are 172, 173, 185 and 204.1. The rest lie next to them.
    model: int_code_matches
    config: {tags: [abms]}
    given:
      - input: ref('int_code_lists')
        format: csv
        rows: |
          list_name,code_system,code,code_end
          abms_cancer,icd9cm,140,171
          abms_cancer,icd9cm,174,184
          abms_cancer,icd9cm,2040,
          abms_cancer,icd9cm,2042,
      - input: ref('int_input_codes')
        format: csv
        rows: |
          code_system,code
          icd9cm,1719
          icd9cm,1720
          icd9cm,1739
          icd9cm,1740
          icd9cm,1849
          icd9cm,185
          icd9cm,20402
          icd9cm,20410
          icd9cm,20420
    expect:
      rows: [{code: "1719"}, {code: "1740"}, {code: "1849"}, {code: "20402"}, {code: "20420"}]
