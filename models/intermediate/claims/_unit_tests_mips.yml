unit_tests:
  - name: mips_4_5_cost_is_the_standardized_amount_where_a_claim_has_one
    description: Sections 1.2 and 4.5. Otherwise the allowed amount stands in, and then the payment.
    model: int_medical_claim_lines
    config: {tags: [mips]}
    given:
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,has_standardized_amount,has_allowed_amount,has_paid_amount
          1,true,true,true
          2,false,true,true
          3,false,false,true
      - input: ref('int_cohort_medical_rows')
        format: csv
        rows: |
          claim_key,standardized_amount,allowed_amount,paid_amount
          1,90,100,80
          2,,100,80
          3,,,80
      - {input: ref('int_providers'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        claim_key,standardized_amount
        1,90
        2,100
        3,80

  - name: mips_4_7_enrolment_codes_show_disability_esrd_and_dual_status
    description: Section 4.7. Disability is read from the original entitlement, and ESRD from the current status.
    model: int_enrolment_spans
    config: {tags: [mips]}
    given:
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          entitlement_disabled,entitlement_reason,1
          medicare_status_esrd,medicare_status,11
          dual_status_full_or_partial,dual_status,01
      - input: ref('stg_eligibility_rows')
        format: csv
        rows: |
          person_id,entitlement_reason_code,medicare_status_code,dual_status_code
          aged,0,10,00
          once_disabled,1,10,00
          once_had_esrd,2,10,00
          has_esrd,0,11,00
          partial_dual,0,10,01
      - {input: ref('int_vocabulary'), rows: []}
      - {input: ref('stg_copay_sources'), rows: []}
      - {input: ref('stg_enrolment_habits'), rows: []}
      - {input: ref('stg_input_row_counts'), rows: []}
      - {input: ref('stg_payer_names'), rows: []}
      - {input: ref('stg_payer_types'), rows: []}
      - {input: ref('stg_pharmacy_claim_rows'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,is_originally_disabled,has_esrd,is_dual
        aged,false,false,false
        once_disabled,true,false,false
        once_had_esrd,false,false,false
        has_esrd,false,true,false
        partial_dual,false,false,true

  - name: mips_4_7_a_diagnosis_that_the_hcc_map_lacks_takes_its_longest_mapped_parent
    description: Section 4.7's HCCs, for codes newer than the map. CMS left J82.83 out on purpose, and I42 has only children.
    model: int_hcc_codes
    config: {tags: [mips]}
    overrides:
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('int_input_codes')
        format: csv
        rows: |
          code_system,code
          icd10cm,I420
          icd10cm,I4201
          icd10cm,I42
          icd10cm,J82811
          icd10cm,J8283
      - input: ref('hcc_diagnosis_map')
        format: csv
        rows: |
          model_version,code_system,code
          v24,icd10cm,I420
          v24,icd10cm,J82
          v24,icd10cm,J8281
      - input: ref('hcc_unmapped_codes')
        rows: [{model_version: v24, code_system: icd10cm, code: J8283}]
      - {input: ref('hcc_edits'), rows: []}
    expect:
      format: csv
      rows: |
        code,mapped_code
        I420,I420
        I4201,I420
        J82811,J8281
