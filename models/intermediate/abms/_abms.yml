models:
  - name: int_abms_parameters
    config: {access: protected}
    description: One row.

  - name: int_abms_history
    config: {access: protected}
    description: One row.

  - name: int_abms_lists_in_use
    config: {access: protected}
    description: One row per code list that the measure reads.

  - name: int_abms_funnel
    config: {access: protected}
    description: One row per step.

  - name: int_abms_rule_counts
    config: {access: protected}
    description: One row per rule.

  - name: int_abms_checks
    config: {access: protected}
    description: One row per check.

  - name: int_abms_strata
    config: {access: protected}
    description: One row per risk stratum with episodes.

  - name: int_abms_saved_model
    config: {access: protected}
    description: One row per item of the saved risk model.

  - name: int_abms_compared_episodes
    config: {access: protected}
    description: One row per score and episode in it.

  - name: int_abms_cost_parts
    config: {access: protected}
    description: One row per included line.
