models:
  - name: stg_facility_lines
    description: One row per standing line of an institutional claim with several.

  - name: stg_facility_claims
    description: One row per institutional claim with several lines.

  - name: stg_amount_habits
    description: One row per source, kind of claim and amount column.

  - name: stg_shared_claims
    description: One row per claim whose total is shared among its lines.

  - name: stg_line_shares
    description: One row per line of such a claim.
    data_tests:
      - unique_key:
          arguments: {columns: [row_key]}

  - name: stg_unpaid_sources
    description: One row per claims table and source that fills paid_amount with zeros.

  - name: stg_medical_claim_lines
    description: One row per kept medical line.

  - name: stg_pharmacy_claim_lines
    description: One row per kept fill.

  - name: stg_copay_sources
    description: One row per source of fills.
