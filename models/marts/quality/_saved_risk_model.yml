models:
  - name: rpt_saved_risk_model
    description: This build's risk models, laid out as saved_risk_model.csv in another build's config_dir.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, stratum, item_kind, item]}
    columns:
      - name: format_version
        data_type: integer
        description: The layout of these rows, which is 2.
      - name: measure
        data_type: string
        description: '{{ doc("period_measure") }}'
      - name: stratum
        data_type: string
        description: The stratum or condition, or all.
      - name: item_kind
        data_type: string
        description: >-
          The model is coefficient, limit, post_acute_cap, average, model, parameter and dominant_group. What it rests on
          is fitted_on, list and setting.
      - name: item
        data_type: string
        description: The term or quantity.
      - name: value
        data_type: double
        description: Its value. For a list, the number of rows; for a setting that is text, 0.
      - name: detail
        data_type: string
        description: The period fitted on, a list's fingerprint, or a setting that is text.
