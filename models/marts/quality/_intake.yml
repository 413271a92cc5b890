models:
  - name: rpt_spend_reconciliation
    description: One row per claims table and fate. The rows and dollars add up to the input's, to the cent.
    data_tests:
      - unique_key:
          arguments: {columns: [source_table, fate]}
    columns:
      - name: source_table
        data_type: string
        description: medical_claim or pharmacy_claim.
      - name: fate
        data_type: string
        description: >-
          kept, outside_cohort, rejected, duplicate, denied, pending, dental, crossover, reversed, void, replaced,
          restated, total_line, repeated_total, paid_beside_allowed or copay_alone.
      - name: row_count
        data_type: bigint
        description: The input rows with this fate. The last three fates take dollars from rows that are kept, and so have none.
      - name: amount
        data_type: decimal(18, 2)
        description: Their allowed amounts, or their paid amounts where those are blank or zero.

  - name: rpt_measure_fitness
    description: One row per measure and check of whether its results can be believed on this input.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, check_name]}
    columns:
      - name: measure
        data_type: string
        description: '{{ doc("period_measure") }}'
      - name: check_name
        data_type: string
        description: What was checked.
      - name: verdict
        data_type: string
        description: ok, caution or unfit.
      - name: value
        data_type: double
        description: The share or count that detail gives. Null where there are too few rows to judge.
      - name: detail
        data_type: string
        description: The figure and its likely cause, in words.
      - name: remedy
        data_type: string
        description: What to do if the verdict is not ok.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
