models:
  - name: int_abms_diagnosed_people
    config: {access: protected}
    description: One row per person.

  - name: int_abms_episodes
    config: {access: protected}
    description: One row per person who meets the inclusion criteria.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id]}

  - name: int_abms_enrolled_days
    description: One row per episode with any day of both benefits.

  - name: int_abms_exclusions
    description: One row per episode and exclusion.
