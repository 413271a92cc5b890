models:
  - name: stg_convention_evidence
    description: One row per file, date or number column held as text, and way to read it.

  - name: stg_input_conventions
    description: One row per file and text column whose dates or numbers could be read in two ways.

  - name: stg_stored_diagnoses
    description: One row per stored spelling of a diagnosis.

  - name: stg_cohort_diagnoses
    description: One row per stored spelling of a diagnosis that some measure starts from.

  - name: stg_cohort_candidates
    description: One row per stored id of a person who might be in a cohort.

  - name: stg_claim_kinds
    description: One row per stored spelling of a claim type or care setting.

  - name: stg_ndc_forms
    description: One row per ten-digit NDC in the input.
