models:
  - name: int_code_labels
    description: One row per service code and diagnosis in the input that has a label or an official title.

  - name: int_line_details
    description: One row per medical line and fill of the claims layer, with its claim, codes, biller and drug.

  - name: int_sensitive_codes
    description: One row per code, drug or biller's name in the input that tells of sensitive care.

  - name: int_sensitive_factors
    description: One row per measure and risk factor that tells of sensitive care. Ohio's key is its condition and number.

  - name: int_sensitive_lists
    description: One row per category and code, stem, range or word of sensitive_codes.
    data_tests:
      # A misspelt row would mask nothing, unnoticed.
      - every_row:
          name: sensitive_codes_have_a_known_category_and_code_system
          arguments:
            condition: >-
              list_name in ('substance_use', 'hiv', 'mental_health', 'reproductive_care', 'not_sensitive')
              and code_system in (
                'icd10cm', 'icd9cm', 'icd10pcs', 'icd9pcs', 'hcpcs', 'revenue', 'ms_drg', 'apr_drg', 'specialty', 'ndc',
                'place_of_service', 'ingredient', 'drug_class', 'provider_word', 'factor_word'
              )
              and code is not null
