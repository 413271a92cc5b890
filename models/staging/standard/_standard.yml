models:
  - name: stg_standard__medical_claim
    description: One row per input medical line, before cleaning.

  - name: stg_standard__pharmacy_claim
    description: One row per input fill, before cleaning.

  - name: stg_standard__eligibility
    description: One row per input enrolment span, before cleaning.

  - name: stg_standard__provider_directory
    description: One row per input provider row, before cleaning.

  - name: stg_standard__other_coverage
    description: One row per span of other coverage, given or shown by a Medicare claim, before cleaning.

  - name: stg_standard__long_term_care_stay
    description: One row per input long-term care stay, before cleaning.
