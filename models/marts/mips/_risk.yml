models:
  - name: fct_mips_episode_risk_factors
    description: >-
      One row per episode and term of its final regression that is 1 for it. The intercept has no row.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, risk_factor]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("risk_factor") }}'
      - name: coefficient
        data_type: double
        description: '{{ doc("coefficient") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: is_sensitive
        data_type: boolean
        description: '{{ doc("is_sensitive_factor") }}'

  - name: fct_mips_risk_models
    description: One row per regression.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum]}
    columns:
      - name: stratum
        data_type: string
        description: '{{ doc("mips_stratum") }}'
      - name: sub_group
        data_type: string
        description: '{{ doc("mips_sub_group") }}'
      - name: has_part_d
        data_type: boolean
        description: Whether the stratum's patients had Part D throughout.
      - name: episode_count
        data_type: integer
        description: Episodes fitted, outliers included.
      - name: outlier_count
        data_type: integer
        description: Episodes then removed for their residual.
      - name: term_count
        data_type: integer
        description: Terms fitted, besides the intercept.
      - name: is_intercept_only
        data_type: boolean
        description: Whether the stratum is too small for any adjustor, so that every episode expects its mean.
      - name: r_squared
        data_type: double
        description: >-
          Share of the variance of winsorized cost that the terms explain. Null when cost does not vary.
      - name: observed_cost_cap
        data_type: decimal(18, 2)
        description: The 98th percentile of scaled observed cost.
      - name: expected_cost_floor
        data_type: decimal(18, 2)
        description: The 0.5th percentile of predicted cost.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_mips_risk_coefficients
    description: One row per stratum and fitted term, the intercept included.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum, risk_factor]}
    columns:
      - name: stratum
        data_type: string
        description: '{{ doc("mips_stratum") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("risk_factor") }}'
      - name: hcc_label
        data_type: string
        description: CMS's name for the category, where the term is an HCC.
      - name: episode_count
        data_type: integer
        description: '{{ doc("mips_term_episode_count") }}'
      - name: coefficient
        data_type: double
        description: '{{ doc("coefficient") }}'
      - name: standard_error
        data_type: double
        description: The coefficient's ordinary least squares standard error. Null in a stratum of one.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_mips_dropped_terms
    description: One row per stratum and adjustor that occurs in it but has no coefficient of its own.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum, risk_factor]}
    columns:
      - name: stratum
        data_type: string
        description: '{{ doc("mips_stratum") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("risk_factor") }}'
      - name: episode_count
        data_type: integer
        description: '{{ doc("mips_term_episode_count") }}'
      - name: reason
        data_type: string
        description: >-
          too_few_episodes, age_band_collapsed, collinear, negative_coefficient, stratum_too_small,
          expected_cost_too_low or not_in_saved_model.
      - name: merged_into
        data_type: string
        description: For a collapsed age band, the term that now holds it.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
