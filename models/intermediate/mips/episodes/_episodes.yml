models:
  - name: int_mips_other_payer_people
    description: One row per person left out.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id]}

  - name: int_mips_qualifying_lines
    config: {access: protected}
    description: One row per qualifying claim line.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_mips_trigger_events
    config: {access: protected}
    description: One row per patient, TIN and confirmed trigger date.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, tin, trigger_date]}

  - name: int_mips_candidate_windows
    description: One row per trigger event.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, tin, window_start_date]}

  - name: int_mips_attribution_windows
    config: {access: protected}
    description: One row per total attribution window.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, tin, window_start_date]}

  - name: int_mips_calendar_pieces
    description: One row per piece of a window under the 2023 rules.

  - name: int_mips_anniversary_pieces
    config: {access: protected}
    description: One row per piece of a window under the 2020 rules.

  - name: int_mips_window_pieces
    description: One row per assessed piece of a window, in any year.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, tin, piece_start_date]}

  - name: int_mips_episodes
    description: One row per episode ending in the measurement year.

  - name: int_mips_costed_episodes
    description: One row per episode that ends in the measurement year or is still open.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_mips_sub_groups
    description: One row per patient with an episode.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id]}
      - every_row:
          name: mips_every_patient_has_a_sub_group
          arguments:
            condition: >-
              sub_group is not null
