models:
  - name: int_ohio_coverage_spans
    description: One row per condition, patient, status, plan and unbroken span.

  - name: int_ohio_payer_changes
    description: One row per episode in which the plan or payer changes.

  - name: int_ohio_episode_facts
    description: One row per episode.

  - name: int_ohio_rule_exclusions
    description: One row per episode.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_ohio_episode_exclusions
    description: One row per reported episode and exclusion.
