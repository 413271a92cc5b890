models:
  - name: int_fitness_people
    description: One row per measure and person in the cohort.

  - name: int_fitness_claims
    description: One row per recent medical claim of the claims layer.

  - name: int_fitness_claim_groups
    description: One row per measure and combination of findings.

  - name: int_fitness_months
    description: One row per measure, segment, kind of claim and month.

  - name: int_fitness_input_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_people_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_condition_findings
    description: One row, on whether the MIPS lists describe the measure that was named.

  - name: int_fitness_claim_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_fill_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_gap_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_period_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_episode_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_setting_findings
    description: One row per measure and segment.

  - name: int_fitness_use_findings
    description: One row per measure, check and part of the input judged.

  - name: int_fitness_source_findings
    description: One row per measure, check and part of the input, for what a source cannot give.
