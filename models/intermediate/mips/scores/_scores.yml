models:
  - name: int_mips_predicted_costs
    description: One row per episode that is not excluded.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_mips_expected_costs
    description: One row per episode that is not excluded.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_mips_scored_episodes
    description: One row per episode and TIN or TIN-NPI whose score it enters.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, score_level, npi]}

  - name: int_mips_national_averages
    description: One row per score level.
    data_tests:
      - unique_key:
          arguments: {columns: [score_level]}

  - name: int_mips_scores
    description: One row per TIN, and per TIN and NPI.
    data_tests:
      - unique_key:
          arguments: {columns: [tin, npi]}

  - name: int_mips_dominant_groups
    description: One row per TIN that largely fitted its own model.

  - name: int_mips_points
    description: One row per TIN, and per TIN and NPI.
    data_tests:
      - unique_key:
          arguments: {columns: [tin, npi]}

  - name: int_mips_labelled_scores
    description: One row per TIN, and per TIN and NPI.
