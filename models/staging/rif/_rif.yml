models:
  - name: stg_rif__institutional_rows
    description: One row per revenue center line with its header, and per header that has no lines.

  - name: stg_rif__professional_rows
    description: One row per carrier or DME line with its header, and per header that has no lines.

  - name: stg_rif__institutional_lines
    description: One row per inpatient, outpatient, SNF, home health or hospice line.

  - name: stg_rif__professional_lines
    description: One row per carrier or DME line.

  - name: stg_rif__medical_claim
    description: One row per institutional or professional line.

  - name: stg_rif__pharmacy_claim
    description: One row per Part D event.

  - name: stg_rif__eligibility
    description: One row per beneficiary and month.
