models:
  - name: int_abms_course_lines
    description: One row per fill or line of a short-course class.

  - name: int_abms_inpatient_lines
    description: One row per line of the year that a clinician billed for a patient in hospital.

  - name: int_abms_service_lines
    description: One row per line of the year outside a stay.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_abms_priced_services
    description: One row per line of the year outside a stay, with its standard cost.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_abms_fill_lines
    config: {access: protected}
    description: One row per fill that reaches into the year.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_abms_episode_lines
    description: One row per episode and line or fill.

  - name: int_abms_category_costs
    description: One row per episode and cost category.

  - name: int_abms_population
    description: One row per episode that is not excluded.
