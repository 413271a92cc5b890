unit_tests:
  - name: fitness_run_out_is_what_the_year_before_lacked_a_year_earlier
    description: Payments end with 2023. Of the 100 like claims of 2022, the ten of December were paid after 2022.
    model: int_fitness_period_findings
    overrides:
      macros:
        measure_histories: >-
          select 'mips' as measure, date '2021-01-01' as needed_start_date, date '2021-01-01' as dense_start_date,
          date '2023-12-31' as needed_end_date
    given:
      - input: ref('int_input_period')
        rows: [{as_of_date: 2023-12-31}]
      - input: ref('int_fitness_months')
        rows: []
      - input: ref('stg_rows_set_aside')
        rows: []
      - input: ref('stg_medical_claim_rows')
        format: sql
        rows: |
          select claim_start_date, paid_date, 1 as row_key, 10 as allowed_amount, 10 as paid_amount
          from (
              values
                  (date '2021-12-31', date '2022-01-31', 50),
                  (date '2022-01-01', date '2022-12-31', 90),
                  (date '2022-12-31', date '2023-01-01', 10),
                  (date '2023-01-01', date '2023-12-31', 50)
          ) as batches (claim_start_date, paid_date, claim_count)
          inner join range(100) on range < claim_count
    expect:
      format: csv
      rows: |
        check_name,value
        history,0
        period_end,0
        run_out,0.1

  - name: fitness_judges_the_amount_that_the_measure_reads
    description: Ohio costs a managed care claim at its payment, so one that pays nothing is free, whatever was allowed.
    model: int_fitness_claim_groups
    given:
      - input: ref('fitness_prices')
        rows: []
      - input: ref('int_fitness_people')
        format: csv
        rows: |
          person_id,measure,segment,is_in_measure
          a,ohio,fee for service,true
          b,ohio,managed care,true
          b,mips,managed care,true
      - input: ref('int_fitness_claims')
        format: csv
        rows: |
          person_id,is_managed_care,standardized_total,allowed_total,paid_total
          a,false,90,100,0
          b,true,90,100,0
    expect:
      format: csv
      rows: |
        measure,segment,dollars,is_free
        ohio,fee for service,100,false
        ohio,managed care,0,true
        mips,managed care,90,false
