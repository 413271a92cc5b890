models:
  - name: stg_suspect_claims
    description: One row per hash of a claim that may have copies or versions.

  - name: stg_suspect_rows
    description: One row per usable row of a suspect claim.

  - name: stg_repeated_payments
    description: One row per suspect row whose payment another row repeats.

  - name: stg_resent_files
    description: One row per file that repeats another.

  - name: stg_numbered_copies
    description: One row per suspect row near a repeated payment that no other file or label repeats.

  - name: stg_copies
    description: One row per suspect row that is a copy.

  - name: stg_distinct_rows
    description: One row per suspect row that is no copy.

  - name: stg_named_claims
    description: One row per suspect claim.

  - name: stg_claim_families
    description: One row per suspect claim.
    data_tests:
      - unique_key:
          arguments: {columns: [account, claim_id]}

  - name: stg_family_rows
    description: One row per paid or void suspect row that is no copy.

  - name: stg_reversed_pairs
    description: One row per row that could reverse or be reversed, in an account with a negative row.

  - name: stg_reversals
    description: One row per row that is reversed, or reverses.

  - name: stg_claim_versions
    description: One row per row of a claim that was replaced or voided.

  - name: stg_replacements
    description: One row per row of a version that does not stand.

  - name: stg_voids
    description: One row per paid row that a void row cancels.

  - name: stg_restatements
    description: One row per line that came again unmarked.

  - name: stg_row_fates
    description: One row per claims row that its status or another row sets aside.

  - name: stg_stale_totals
    description: One row per 0001 line that is out of date.

  - name: stg_rows_set_aside
    description: One row per claims row that does not stand.
    data_tests:
      - unique_key:
          arguments: {columns: [row_key, source_table]}
