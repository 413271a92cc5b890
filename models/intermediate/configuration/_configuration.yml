models:
  - name: int_code_lists
    description: One row per list and code, stem or range.
    data_tests:
      - every_row:
          name: listed_codes_have_a_known_code_system
          arguments:
            condition: >-
              code_system in ('icd10cm', 'icd9cm', 'icd10pcs', 'icd9pcs', 'hcpcs', 'revenue', 'ms_drg',
              'apr_drg', 'bill_type', 'place_of_service', 'discharge_status', 'specialty', 'provider_type',
              'dual_status', 'entitlement_reason', 'medicare_status', 'aid_category', 'coverage_type', 'ndc',
              'ingredient')
      - every_row:
          name: listed_ranges_run_upwards
          arguments:
            condition: >-
              code_end is null or (code_end >= code and code_system != 'ingredient')
      - every_row:
          name: listed_routes_are_known
          arguments:
            condition: >-
              route is null or route in ('inhaled', 'oral', 'injected', 'nasal', 'topical', 'other')
      - every_row:
          name: listed_codes_are_single_codes
          arguments:
            condition: >-
              code_system = 'ingredient' or translate(code, ' -,*%+', '') = code

  - name: int_parameters
    description: One row per measure and parameter.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, condition, parameter]}

  - name: int_vocabulary
    description: One row per vocabulary and word.
    data_tests:
      - every_row:
          name: words_belong_to_a_known_vocabulary
          arguments:
            condition: >-
              vocabulary in ('blank', 'blank_code', 'flag', 'sex', 'claim_type', 'claim_status', 'care_setting',
              'claim_frequency', 'payer_type', 'no_plan', 'company_suffix', 'diagnosis_ending_in_n', 'newer_diagnosis',
              'state', 'taxonomy')

  - name: int_list_fingerprints
    description: One row per measure and code list or rule table.
