models:
  - name: int_abms_parameters
    description: One row.

  - name: int_abms_history
    description: One row.

  - name: int_abms_lists_in_use
    description: One row per code list that the measure reads.

  - name: int_abms_funnel
    description: One row per step.

  - name: int_abms_rule_counts
    description: One row per rule.

  - name: int_abms_checks
    description: One row per check.

  - name: int_abms_strata
    description: One row per risk stratum with episodes.

  - name: int_abms_saved_model
    description: One row per item of the saved risk model.

  - name: int_abms_compared_episodes
    description: One row per score and episode in it.

  - name: int_abms_cost_parts
    description: One row per included line.
