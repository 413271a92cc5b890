models:
  - name: int_ohio_baseline
    description: One row.

  - name: int_ohio_derivation
    description: One row per condition, with the dates and the count of the episodes that its risk model is derived from.
    data_tests:
      - unique_key:
          arguments: {columns: [condition]}

  - name: int_ohio_baseline_findings
    config: {access: protected}
    description: One row per condition that has an episode in the period.
