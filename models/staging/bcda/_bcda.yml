models:
  - name: stg_bcda__patients
    description: One row per Patient, in its latest version.

  - name: stg_bcda__merged_ids
    description: One row per Patient id that CMS has merged into another, with the person's current id.

  - name: stg_bcda__items
    description: One row per item of every ExplanationOfBenefit delivered.

  - name: stg_bcda__resources
    description: One row per ExplanationOfBenefit delivered, with what decides whether it stands.

  - name: stg_bcda__versions
    description: One row per ExplanationOfBenefit that is replaced, void or pending.

  - name: stg_bcda__claim_lines
    description: One row per item, with the status of its version.

  - name: stg_bcda__professional_lines
    description: One row per carrier or DME item, or item of no known kind.

  - name: stg_bcda__institutional_shares
    description: One row per institutional item, with its claim's amounts and its share of them.

  - name: stg_bcda__institutional_lines
    description: One row per inpatient, outpatient, SNF, home health or hospice item.

  - name: stg_bcda__medical_claim
    description: One row per institutional or professional item.

  - name: stg_bcda__pharmacy_claim
    description: One row per Part D event.

  - name: stg_bcda__coverage
    description: One row per span of one part of Medicare, or of dual status.

  - name: stg_bcda__coverage_spans
    description: One row per person and span in which no part starts or ends.

  - name: stg_bcda__enrolment
    description: One row per person and span, and one per Coverage or Patient that gives none.

  - name: stg_bcda__given_eligibility
    description: One row per span of a standard eligibility file beside the export.

  - name: stg_bcda__eligibility
    description: One row per span, from that file if there is one, and otherwise from Coverage.
