models:
  - name: int_ohio_specific_claims
    config: {access: protected}
    description: One row per condition and claim with a specific diagnosis.

  - name: int_ohio_claims
    description: One row per condition and medical claim of its patients.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, condition]}

  - name: int_ohio_facility_claims
    description: One row per condition and inpatient or outpatient claim of its patients.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, condition]}

  - name: int_ohio_trigger_claims
    description: One row per condition and claim that can trigger.

  - name: int_ohio_inpatient_claims
    description: One row per condition and inpatient claim.

  - name: int_ohio_inpatient_links
    description: One row per condition and linked pair of claims.

  - name: int_ohio_linked_claims
    description: One row per condition and inpatient claim.

  - name: int_ohio_hospitalization_claims
    description: One row per condition and inpatient claim.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, condition]}

  - name: int_ohio_hospitalizations
    description: One row per condition and hospitalization.

  - name: int_ohio_potential_triggers
    config: {access: protected}
    description: One row per condition and potential trigger.
    data_tests:
      - unique_key:
          arguments: {columns: [claim_key, condition]}

  - name: int_ohio_candidate_windows
    description: One row per condition, patient and day on which a potential trigger starts.

  - name: int_ohio_windows
    config: {access: protected}
    description: One row per episode, finished or not.

  - name: int_ohio_episodes
    description: One row per episode.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}

  - name: int_ohio_repeat_exacerbations
    description: One row per repeat exacerbation.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, start_date]}

  - name: int_ohio_diagnosed_people
    description: One row per condition and person with its specific diagnosis, whatever the payer type.
    data_tests:
      - unique_key:
          arguments: {columns: [person_id, condition]}

  - name: int_ohio_open_episodes
    config: {access: protected}
    description: One row per episode that is under way at the last claim date.
