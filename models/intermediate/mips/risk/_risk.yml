models:
  - name: int_mips_episode_hccs
    description: One row per episode and HCC.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, condition_category]}

  - name: int_mips_long_term_care_spans
    description: One row per person and span of residence.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, start_date, end_date]}

  - name: int_mips_episode_bands
    description: One row per episode and banded quantity.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, quantity]}

  - name: int_mips_age_counts
    description: One row per stratum and age band with episodes.

  - name: int_mips_age_terms
    description: One row per stratum and age band other than the reference.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum, band]}

  - name: int_mips_episode_adjustors
    description: One row per episode that is not excluded, and adjustor.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, term]}

  - name: int_mips_terms
    description: One row per stratum and adjustor that occurs in it.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum, term]}

  - name: int_mips_winsorized_costs
    description: One row per episode that is not excluded.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_mips_episode_terms
    description: One row per episode that is not excluded, and adjustor or intercept.

  - name: int_mips_chosen_trials
    description: One row per stratum that is fitted.

  - name: int_mips_regression
    description: One row per stratum and term offered to its regression.

  - name: int_mips_saved_strata
    description: One row per stratum of a saved risk model.

  - name: int_mips_cross_products
    config: {access: protected}
    description: One row per stratum and pair of terms.
    data_tests:
      - unique_key:
          arguments: {columns: [stratum, term, other_term]}
