models:
  - name: int_ohio_parameters
    description: One row per condition.
    data_tests:
      - unique_key:
          arguments: {columns: [condition]}

  - name: int_ohio_lists_in_use
    description: One row per condition and role.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, list_role]}

  - name: int_ohio_code_roles
    description: One row per condition, role and input code.

  - name: int_ohio_history
    description: One row.

  - name: int_ohio_derived_parameters
    description: One row per condition and derived parameter.

  - name: int_ohio_funnel
    description: One row per condition and step.

  - name: int_ohio_rule_counts
    description: One row per condition and comorbidity or risk factor.

  - name: int_ohio_checks
    description: One row per check and subject.

  - name: int_ohio_strata
    description: One row per risk stratum with episodes.

  - name: int_ohio_saved_model
    description: One row per item of the saved risk model.

  - name: int_ohio_compared_episodes
    description: One row per score and episode in it.

  - name: int_ohio_cost_parts
    description: One row per included line.
