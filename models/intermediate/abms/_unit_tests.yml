anchors:
  - &year_2007 {vars: {period_start_date: "2007-01-01"}}

unit_tests:
  - name: abms_definitions_the_measurement_year_follows_the_identification_year
    description: Definitions. Each is twelve months, here from 1 July.
    model: int_abms_parameters
    overrides:
      vars: {period_start_date: "2007-07-01"}
    given:
      - {input: ref('int_parameters'), rows: [{measure: abms, parameter: enrolled_days, value: "320"}]}
    expect:
      format: csv
      rows: |
        identification_start_date,year_start_date,year_end_date,enrolled_days
        2006-07-01,2007-07-01,2008-06-30,320

  - name: abms_definitions_24_months_of_claims_are_enough
    description: Required data duration. The claims cover 2006 and 2007 exactly.
    model: int_abms_history
    overrides: *year_2007
    given:
      - {input: ref('int_input_period'), rows: [{dense_start_date: 2006-01-01, dense_end_date: 2007-12-31}]}
    expect:
      rows: [{needed_start_date: 2006-01-01, needed_end_date: 2007-12-31, has_short_history: false}]

  - name: abms_definitions_23_months_of_claims_are_too_few
    description: Required data duration. The first month is missing.
    model: int_abms_history
    overrides: *year_2007
    given:
      - {input: ref('int_input_period'), rows: [{dense_start_date: 2006-02-01, dense_end_date: 2007-12-31}]}
    expect:
      rows: [{needed_start_date: 2006-01-01, needed_end_date: 2007-12-31, has_short_history: true}]
