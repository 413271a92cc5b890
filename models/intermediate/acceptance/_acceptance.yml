models:
  - name: int_input_checks
    description: One row per check and subject.

  - name: int_input_mendings
    description: One row per check and subject.

  - name: int_input_oddities
    description: One row per check and subject.

  - name: int_input_profile
    description: One row per check and subject.

  - name: int_person_ids
    description: One row per person id that has a digit or twelve characters, in lower case.

  - name: int_checks_passed
    description: One row.

  - name: int_supported_measures
    description: One row per measure, built or not.
