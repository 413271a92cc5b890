unit_tests:
  - name: ohio_3_3_an_incomplete_code_matches_those_that_stem_from_it
    description: 3.3. It is also how an aid category is read by its first digit (4.6), and a bill type by its first two (glossary).
    model: int_code_matches
    config: {tags: [ohio]}
    given:
      - input: ref('int_code_lists')
        format: csv
        rows: |
          list_name,code_system,code
          cystic_fibrosis,icd9cm,2770
          dual,aid_category,7
          long_term_care,bill_type,21
      - input: ref('int_input_codes')
        format: csv
        rows: |
          code_system,code
          icd9cm,277
          icd9cm,2770
          icd9cm,27702
          icd9cm,2771
          icd9pcs,2770
          aid_category,7C
          aid_category,17
          bill_type,213
          bill_type,121
    expect:
      format: csv
      rows: |
        list_name,code_system,code
        cystic_fibrosis,icd9cm,2770
        cystic_fibrosis,icd9cm,27702
        dual,aid_category,7C
        long_term_care,bill_type,213
