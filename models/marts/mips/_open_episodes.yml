models:
  - name: fct_mips_open_episodes
    description: >-
      One row per episode that is under way at the last claim date. Exclusions and risk adjustment are not yet
      applied.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("tin") }}'
      - name: as_of_date
        data_type: date
        description: The last claim date, leaving out stray claims in near-empty months.
      - name: episode_start_date
        data_type: date
        description: First day of the episode window, if no further claim reaffirms it.
      - name: projected_end_date
        data_type: date
        description: Its last day, on the same assumption. A reaffirming claim changes these dates and the id.
      - name: days_so_far
        data_type: integer
        description: Days from the first day to the last claim date.
      - name: last_service_date
        data_type: date
        description: The latest included service.
      - name: cost_so_far
        data_type: decimal(18, 2)
        description: The included cost to date.
      - name: scaled_cost_so_far
        data_type: decimal(18, 2)
        description: That cost at the same pace over 365 days. Null for an episode whose first day is the next.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
