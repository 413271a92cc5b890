models:
  - name: int_mips_parameters
    config: {access: protected}
    description: One row.

  - name: int_mips_history
    config: {access: protected}
    description: One row.

  - name: int_mips_lists_in_use
    config: {access: protected}
    description: One row per code list that the measure reads.
    data_tests:
      - unique_key:
          arguments: {columns: [list_name]}

  - name: int_mips_funnel
    config: {access: protected}
    description: One row per step.
    data_tests:
      - unique_key:
          arguments: {columns: [step]}

  - name: int_mips_rule_counts
    config: {access: protected}
    description: One row per rule in the seeds.
    data_tests:
      - unique_key:
          arguments: {columns: [rule]}

  - name: int_mips_condition_gaps
    description: One row per warning about the lists of a measure other than asthma and COPD.

  - name: int_mips_checks
    config: {access: protected}
    description: One row per check.
    data_tests:
      - unique_key:
          arguments: {columns: [check_name]}

  - name: int_mips_strata
    config: {access: protected}
    description: One row per risk stratum with episodes.

  - name: int_mips_saved_model
    config: {access: protected}
    description: One row per item of the saved risk model.

  - name: int_mips_compared_episodes
    config: {access: protected}
    description: One row per score and episode in it.

  - name: int_mips_cost_parts
    config: {access: protected}
    description: One row per included line.
