models:
  - name: int_ohio_parameters
    config: {access: protected}
    description: One row per condition.
    data_tests:
      - unique_key:
          arguments: {columns: [condition]}

  - name: int_ohio_lists_in_use
    config: {access: protected}
    description: One row per condition and role.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, list_role]}

  - name: int_ohio_code_roles
    description: One row per condition, role and input code.

  - name: int_ohio_history
    config: {access: protected}
    description: One row.

  - name: int_ohio_derived_parameters
    config: {access: protected}
    description: One row per condition and derived parameter.

  - name: int_ohio_funnel
    config: {access: protected}
    description: One row per condition and step.

  - name: int_ohio_rule_counts
    config: {access: protected}
    description: One row per condition and comorbidity or risk factor.

  - name: int_ohio_checks
    config: {access: protected}
    description: One row per check and subject.

  - name: int_ohio_strata
    config: {access: protected}
    description: One row per risk stratum with episodes.

  - name: int_ohio_saved_model
    config: {access: protected}
    description: One row per item of the saved risk model.

  - name: int_ohio_compared_episodes
    config: {access: protected}
    description: One row per score and episode in it.

  - name: int_ohio_cost_parts
    config: {access: protected}
    description: One row per included line.
