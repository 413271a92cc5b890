name: respiratory_episodes
version: 0.1.0
profile: respiratory_episodes
require-dbt-version: ">=1.11.0"

model-paths: [models, python_models]
test-paths: [tests/data]

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

# docs/configuration.md describes each variable.
vars:
  input_dir: data/demo
  input_format: standard
  input_exclude: []
  measurement_year: 2023
  measures: [mips, ohio, abms]
  max_rejected_share: 0.05
  mips_measure: COST_ACOPD_1
  mips_edition: 2023
  mips_payer_types: [medicare]
  mips_national_average: population
  ohio_payer_types: [medicaid]
  abms_risk_model: published

on-run-start:
  - "{{ respiratory_episodes.check_configuration() }}"
  - "{{ respiratory_episodes.start_build() }}"

on-run-end:
  - "{{ respiratory_episodes.print_input_warnings(results) }}"
  - "{{ respiratory_episodes.finish_build(results) }}"
  - "{{ respiratory_episodes.print_history(results) }}"
  - "{{ respiratory_episodes.print_ohio_payout(results) }}"
  - "{{ respiratory_episodes.print_verdict(results) }}"

seeds:
  respiratory_episodes:
    +schema: seeds
    # Otherwise dbt keeps the columns and types that an earlier release gave the table.
    +full_refresh: true
    +file_format: parquet
    mips: {+tags: mips}
    ohio: {+tags: ohio}
    abms: {+tags: abms}

models:
  respiratory_episodes:
    +materialized: table
    +file_format: parquet
    +pre-hook: "{{ respiratory_episodes.stop_unless_planned() }}"
    staging:
      +schema: staging
      +materialized: working_table
      standard:
        +materialized: view
      # The conventions read a format's model once per column, so those that are costly to work out are tables.
      bcda:
        +materialized: view
      ohio:
        +materialized: view
      rif:
        +materialized: view
      synpuf:
        +materialized: view
      cclf:
        +materialized: view
    intermediate:
      +schema: intermediate
      +materialized: working_table
      mips: {+group: mips, +tags: mips, +access: private}
      ohio: {+group: ohio, +tags: ohio, +access: private}
      abms: {+group: abms, +tags: abms, +access: private}
    # Earlier periods cannot be built again from today's input, so not even a full refresh replaces these.
    history:
      +schema: history
      +materialized: incremental
      +incremental_strategy: append
      +full_refresh: false
      +on_schema_change: append_new_columns
      +pre-hook: "{{ respiratory_episodes.delete_replaced_rows() }}"
    marts:
      +pre-hook: "{{ respiratory_episodes.wait_for_checks() }}"
      +access: public
      # Descriptions become comments in the DuckDB file, from which `episodes publish` takes them.
      +persist_docs:
        relation: "{{ (target.type == 'duckdb') | as_bool }}"
        columns: "{{ (target.type == 'duckdb') | as_bool }}"
      +contract:
        enforced: true
      mips: {+group: mips, +tags: mips}
      ohio: {+group: ohio, +tags: ohio}
      abms: {+group: abms, +tags: abms}

# `dbt test --select tag:mips` accepts a measure.
data_tests:
  respiratory_episodes:
    mips: {+group: mips, +tags: mips}
    ohio: {+group: ohio, +tags: ohio}
    abms: {+group: abms, +tags: abms}

unit_tests:
  respiratory_episodes:
    # dbt gives a seed's blanks to a unit test as empty text, which only DuckDB reads as a null number.
    +enabled: "{{ (target.type == 'duckdb') | as_bool }}"
    intermediate:
      mips: {+tags: mips}
      ohio: {+tags: ohio}
      abms: {+tags: abms}
    marts:
      mips: {+tags: mips}
      ohio: {+tags: ohio}
      abms: {+tags: abms}
