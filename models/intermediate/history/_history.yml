models:
  - name: int_period_settings
    description: One row per measure and list, rule table, parameter or variable.

  - name: int_periods_to_keep
    description: One row per measure, or none.
