models:
  - name: int_linear_fits
    description: One row per measure, stratum, trial and term offered to its regression.
    config:
      enabled: "{{ 'mips' in var('measures', ['mips']) or 'ohio' in var('measures', ['ohio']) }}"
      schema: intermediate
    data_tests:
      - unique_key:
          arguments: {columns: [measure, stratum, trial, term]}

  - name: int_abms_refits
    description: One row per age stratum, model and term.
    config:
      enabled: "{{ 'abms' in var('measures', ['abms']) }}"
      schema: intermediate
      group: abms
      tags: abms
      access: private
    data_tests:
      - unique_key:
          arguments: {columns: [age_stratum, model_number, term]}

  - name: stg_input_files
    description: >
      One row per file under input_dir, member of a zip or sheet of a workbook, and one without a byte_count per remark
      on the whole folder. is_missed marks what looks like input but was not read.
    config:
      schema: staging
      post_hook: "{{ respiratory_episodes.stop_on_problems(this) }}"
