models:
  - name: int_ohio_pap_totals
    description: One row per basis (period or baseline), condition, payer and PAP.

  - name: int_ohio_pap_standings
    description: One row per basis, condition, payer and PAP.

  - name: int_ohio_threshold_bounds
    description: One row per condition with enough PAPs to derive thresholds.

  - name: int_ohio_break_even
    description: One row per condition with enough PAPs to derive thresholds.

  - name: int_ohio_sharing_thresholds
    description: One row per condition.
    data_tests:
      - unique_key:
          arguments: {columns: [condition]}

  - name: int_ohio_pap_shares
    config: {access: protected}
    description: One row per basis, condition, payer and PAP.

  - name: int_ohio_sharing_checks
    description: One row per check and condition.
