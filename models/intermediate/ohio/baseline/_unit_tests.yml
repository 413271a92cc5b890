unit_tests:
  - name: ohio_4_9_the_baseline_is_the_year_before_and_needs_claims_in_every_month
    description: 4.9's historical performance, by our own method. Another payer's claim does not cover December 2021.
    model: int_ohio_baseline
    overrides:
      vars: {period_start_date: "2023-01-01", ohio_baseline_start_date: null}
    given:
      - &claims
        input: ref('int_ohio_claims')
        format: csv
        rows: |
          claim_key,claim_start_date,is_other_payer
          1,2021-11-15,false
          2,2021-12-15,true
          3,2022-01-15,false
          4,2022-02-15,false
          5,2022-03-15,false
          6,2022-04-15,false
          7,2022-05-15,false
          8,2022-06-15,false
          9,2022-07-15,false
          10,2022-08-15,false
          11,2022-09-15,false
          12,2022-10-15,false
          13,2022-11-15,false
          14,2022-12-15,false
          15,2023-01-15,false
    expect:
      format: csv
      rows: |
        start_date,end_date,month_count,lookback_month_count,is_covered
        2022-01-01,2022-12-31,12,1,true

  - name: ohio_4_9_a_baseline_that_lacks_a_month_is_not_covered
    description: 4.9. The same claims, with a baseline that the user starts in December 2021.
    model: int_ohio_baseline
    overrides:
      vars: {period_start_date: "2023-01-01", ohio_baseline_start_date: "2021-12-01"}
    given: [*claims]
    expect:
      format: csv
      rows: |
        start_date,end_date,month_count,is_covered
        2021-12-01,2022-11-30,11,false

  - name: ohio_4_9_a_baseline_with_too_few_valid_episodes_gives_way_to_the_period
    description: 4.9, by our own method. Two are needed here. Asthma has them, and COPD has one.
    model: int_ohio_derivation
    overrides: &period
      vars: {period_start_date: "2023-01-01"}
    given:
      - input: ref('int_ohio_baseline')
        rows: [{start_date: 2022-01-01, end_date: 2022-12-31, is_covered: true}]
      - &minimum
        input: ref('int_ohio_parameters')
        rows: [{condition: asthma, minimum_episodes_to_derive: 2}, {condition: copd, minimum_episodes_to_derive: 2}]
      - &episodes
        input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,episode_end_date,is_in_period
          first_day,asthma,2022-01-01,false
          last_day,asthma,2022-12-31,false
          day_before,copd,2021-12-31,false
          valid,copd,2022-06-01,false
          excluded,copd,2022-06-01,false
          day_after,copd,2023-01-01,true
      - &exclusions
        input: ref('int_ohio_rule_exclusions')
        format: csv
        rows: |
          episode_id,is_excluded_by_rule
          first_day,false
          last_day,false
          day_before,false
          valid,false
          excluded,true
          day_after,false
    expect:
      format: csv
      rows: |
        condition,basis,start_date,end_date,episode_count
        asthma,baseline,2022-01-01,2022-12-31,2
        copd,period,2023-01-01,2023-12-31,1

  - name: ohio_4_9_a_baseline_that_is_not_covered_gives_way_to_the_period
    description: 4.9, by our own method. Asthma's two episodes are then not enough.
    model: int_ohio_derivation
    overrides: *period
    given:
      - *minimum
      - *episodes
      - *exclusions
      - input: ref('int_ohio_baseline')
        rows: [{start_date: 2022-01-01, end_date: 2022-12-31, is_covered: false}]
    expect:
      rows: [{condition: asthma, basis: period}, {condition: copd, basis: period}]
