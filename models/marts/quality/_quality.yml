models:
  - name: fct_rejected_claim_lines
    description: One row per input row that cannot be used, from any input table.
    columns:
      - name: source_table
        data_type: string
        description: The standard input table.
      - name: source_file
        data_type: string
        description: The file's path within input_dir, or the warehouse table.
      - name: source_row_number
        data_type: bigint
        description: The row's position among the file's data rows, from 1.
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: claim_id
        data_type: string
        description: '{{ doc("claim_id") }}'
      - name: claim_line_number
        data_type: integer
        description: '{{ doc("claim_line_number") }}'
      - name: amount
        data_type: decimal(18, 2)
        description: The line's allowed amount, else paid, where it could be read.
      - name: reason
        data_type: string
        description: The first thing found wrong with the row.

  - name: rpt_input_acceptance
    description: One row per check of the input and subject. The build ends by printing the warnings.
    data_tests:
      - unique_key:
          arguments: {columns: [check_name, subject]}
    columns:
      - name: check_name
        data_type: string
        description: '{{ doc("acceptance_check_name") }}'
      - name: subject
        data_type: string
        description: The table or measure concerned.
      - name: value
        data_type: double
        description: The count, amount or share found.
      - name: status
        data_type: string
        description: '{{ doc("acceptance_status") }}'
      - name: detail
        data_type: string
        description: '{{ doc("acceptance_detail") }}'

  - name: rpt_rule_coverage
    description: One row per rule that depends on optional data, per rule in the seeds, and per fallback used.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, rule]}
    columns:
      - name: measure
        data_type: string
        description: The measure, or input for what they share.
      - name: rule
        data_type: string
        description: The rule.
      - name: status
        data_type: string
        description: evaluated, not_evaluated (its data is absent) or fallback.
      - name: data_element
        data_type: string
        description: The input data that the rule needs.
      - name: row_count
        data_type: bigint
        description: The count that detail describes.
      - name: detail
        data_type: string
        description: What was counted, or what follows from the missing data.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: rpt_episode_funnel
    description: One row per measure and step from people in the input to scored episodes.
    data_tests:
      - unique_key:
          arguments: {columns: [measure, step]}
    columns:
      - name: measure
        data_type: string
        description: The measure.
      - name: step_number
        data_type: integer
        description: The order of the steps. Exclusions share one number, and an episode may have several.
      - name: step
        data_type: string
        description: The step.
      - name: unit
        data_type: string
        description: What is counted.
      - name: step_count
        data_type: bigint
        description: How many remain after the step or, for an exclusion, how many it removes.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: rpt_configuration
    description: One row per code list, table, parameter and variable in force.
    data_tests:
      - unique_key:
          arguments: {columns: [item_kind, name]}
    columns:
      - name: item_kind
        data_type: string
        description: code_list, table, parameter or variable.
      - name: name
        data_type: string
        description: Its name.
      - name: value
        data_type: string
        description: Its value, or its size.
      - name: origin
        data_type: string
        description: specification, public, model-labelled, derived or user. Several when its rows differ.

  - name: rpt_output_acceptance
    description: One row per check of the results and subject. The build ends by printing the warnings.
    data_tests:
      - unique_key:
          arguments: {columns: [check_name, subject]}
    columns:
      - name: check_name
        data_type: string
        description: '{{ doc("acceptance_check_name") }}'
      - name: subject
        data_type: string
        description: The measure concerned.
      - name: value
        data_type: double
        description: The count or amount found.
      - name: status
        data_type: string
        description: '{{ doc("acceptance_status") }}'
      - name: detail
        data_type: string
        description: '{{ doc("acceptance_detail") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
