models:
  - name: int_ohio_fitting_episodes
    description: One row per episode used to derive parameters.

  - name: int_ohio_cross_products
    config: {access: protected}
    description: One row per condition and pair of terms.

  - name: int_ohio_coefficients
    description: One row per condition and factor.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, factor_number]}

  - name: int_ohio_risk_scores
    description: One row per episode.

  - name: int_ohio_outlier_thresholds
    description: One row per condition.

  - name: int_ohio_valid_episodes
    description: One row per episode.
