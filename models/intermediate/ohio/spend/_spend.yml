models:
  - name: int_ohio_lines
    description: One row per condition and medical line or fill of a patient with an episode, finished or not.

  - name: int_ohio_placed_lines
    description: One row per episode and line that touches it.

  - name: int_ohio_placed_claims
    description: One row per episode and claim assigned to it.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, claim_key]}

  - name: int_ohio_stay_lines
    description: One row per episode and post-trigger line within a hospitalization.

  - name: int_ohio_line_rules
    description: One row per episode and line that touches it.

  - name: int_ohio_base_rates
    description: One row per condition.

  - name: int_ohio_episode_lines
    description: One row per episode and line that touches it.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, line_key]}

  - name: int_ohio_episode_spend
    description: One row per episode.
