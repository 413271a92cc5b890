models:
  - name: int_mips_cost_lines
    description: One row per medical line of a patient with an episode, in a stay or within the span of their episodes.
    data_tests:
      - unique_key:
          arguments: {columns: [line_key]}

  - name: int_mips_services
    description: One row per signature of a line outside a stay, and per inpatient stay.

  - name: int_mips_service_lists
    description: One row per service, rule part and list.

  - name: int_mips_assigned_services
    description: One row per line signature, stay or drug that a rule matches.
    data_tests:
      - unique_key:
          arguments: {columns: [service_key, service_type]}

  - name: int_mips_episode_stays
    description: One row per episode and stay that touches it.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, stay_key]}

  - name: int_mips_snf_stays
    description: One row per episode and paid claim of an assigned SNF stay.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, claim_key]}

  - name: int_mips_snf_claims
    description: One row per paid SNF claim of a patient with an episode.

  - name: int_mips_irf_ltch_stays
    description: One row per episode and assigned IRF or LTCH stay.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, stay_key]}

  - name: int_mips_episode_stay_lines
    description: One row per episode and line of a stay that touches it.

  - name: int_mips_episode_service_lines
    description: One row per episode and medical line outside a stay.

  - name: int_mips_episode_lines
    description: One row per episode and medical line or fill.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, care_setting, line_key]}

  - name: int_mips_episode_costs
    description: One row per episode.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}
