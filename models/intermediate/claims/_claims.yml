models:
  - name: int_input_codes
    description: One row per distinct code in the input.
    data_tests:
      - unique_key:
          arguments: {columns: [code, code_system]}

  - name: int_code_matches
    description: One row per list and input code on it.
    data_tests:
      - unique_key:
          arguments: {columns: [list_name, code_system, code]}

  - name: int_drugs
    description: One row per distinct product dispensed.
    data_tests:
      - unique_key:
          arguments: {columns: [drug_key]}

  - name: int_drug_matches
    description: One row per product and list that it is on.
    data_tests:
      - unique_key:
          arguments: {columns: [drug_key, list_name]}

  - name: int_hcc_codes
    description: One row per HCC model and diagnosis in the input that the model maps, itself or by a parent.
    data_tests:
      - unique_key:
          arguments: {columns: [model_version, code_system, code]}

  - name: int_cohort_people
    description: One row per person in the claims layer.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id]}

  - name: int_cohort_medical_rows
    description: One row per kept medical line of the cohort, as staged.

  - name: int_enrolment_spans
    description: One row per usable enrolment row. Rows may repeat and overlap.

  - name: int_people
    description: One row per enrolled person.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id]}

  - name: int_person_payers
    description: One row per person and payer.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, payer]}

  - name: int_group_names
    description: One row per TIN that the directory names.

  - name: int_providers
    description: One row per provider.
    data_tests:
      - unique_key:
          arguments: {columns: [provider_id]}

  - name: int_cohort_row_keys
    description: One row per medical line in the claims layer.

  - name: int_claim_totals
    description: One row per medical claim with several lines.

  - name: int_settled_headers
    description: One row per medical claim whose lines disagree on the header.

  - name: int_claim_headers
    description: One row per medical claim of the cohort, with its totals.

  - name: int_medical_claims
    description: One row per medical claim of the cohort.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key]}

  - name: int_medical_claim_lines
    description: One row per medical line of the cohort.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_pharmacy_claim_lines
    description: One row per fill of the cohort.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_claim_diagnosis_keys
    description: One row per claim and diagnosis.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, code_key]}

  - name: int_claim_diagnoses
    description: One row per claim and diagnosis.

  - name: int_claim_procedures
    description: One row per claim and ICD procedure.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, code_system, code]}

  - name: int_claim_list_matches
    description: One row per list and code of a claim header or line.

  - name: int_stay_claims
    description: One row per facility claim.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key]}

  - name: int_stays
    description: One row per inpatient, SNF, IRF or LTCH stay.
    data_tests:
      - unique_key:
          arguments: {columns: [stay_key]}

  - name: int_input_months
    description: One row per claims table and month.
    data_tests:
      - unique_key:
          arguments: {columns: [source_table, service_month]}

  - name: int_input_period
    description: One row.

  - name: int_input_presence
    description: One row per data element.
    data_tests:
      - unique_key:
          arguments: {columns: [data_element]}

  - name: int_unknown_codes
    description: One row per input code that no shipped grouping has.
