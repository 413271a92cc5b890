models:
  - name: fct_abms_risk_coefficients
    description: One row per age stratum, model and term.
    data_tests:
      - unique_key:
          arguments: {columns: [age_stratum, model_number, risk_factor]}
    columns:
      - name: age_stratum
        data_type: string
        description: '{{ doc("abms_age_stratum") }}'
      - name: model_number
        data_type: integer
        description: '{{ doc("abms_model_number") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("risk_factor") }}'
      - name: hcc_label
        data_type: string
        description: The category's name, where the term is an HCC.
      - name: coefficient
        data_type: double
        description: >-
          As published or fitted. In dollars for a normal model, and on the log scale for a gamma model.
      - name: inflation_factor
        data_type: double
        description: What the prediction is multiplied by. 1 for a refit.
      - name: standard_error
        data_type: double
        description: The standard error of a refitted coefficient.
      - name: p_value
        data_type: double
        description: Its two-sided Wald p-value.

  - name: fct_abms_risk_models
    description: One row per age stratum, model and sample, comparing the models.
    data_tests:
      - unique_key:
          arguments: {columns: [age_stratum, model_number, sample]}
    columns:
      - name: age_stratum
        data_type: string
        description: '{{ doc("abms_age_stratum") }}'
      - name: model_number
        data_type: integer
        description: '{{ doc("abms_model_number") }}'
      - name: sample
        data_type: string
        description: development, evaluation or all.
      - name: family
        data_type: string
        description: normal (identity link) or gamma (log link).
      - name: term_count
        data_type: integer
        description: Terms, the intercept included.
      - name: is_selected
        data_type: boolean
        description: Whether this model gives the stratum's expected costs.
      - name: fitted_episodes
        data_type: integer
        description: Development episodes that a refit used.
      - name: left_out_episodes
        data_type: integer
        description: Development episodes that a gamma model left out because they cost nothing.
      - name: episode_count
        data_type: integer
        description: Episodes in the sample.
      - name: mean_observed_cost
        data_type: decimal(18, 2)
        description: '{{ doc("abms_mean_observed_cost") }}'
      - name: mean_expected_cost
        data_type: decimal(18, 2)
        description: Their mean prediction.
      - name: min_expected_cost
        data_type: decimal(18, 2)
        description: The lowest prediction.
      - name: max_expected_cost
        data_type: decimal(18, 2)
        description: The highest prediction.
      - name: mean_residual
        data_type: decimal(18, 2)
        description: Mean of observed minus predicted.
      - name: mean_absolute_error
        data_type: decimal(18, 2)
        description: Mean absolute difference.
      - name: mean_squared_error
        data_type: double
        description: Mean squared difference.
      - name: mean_cost_ratio
        data_type: double
        description: Mean of observed over predicted.
