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
