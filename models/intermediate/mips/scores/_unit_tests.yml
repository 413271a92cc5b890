unit_tests:
  - name: mips_4_7_expected_cost_is_bottom_coded_and_renormalized
    description: >-
      Section 4.7, with the 25th percentile for the 0.5th. The floor is the mean of $200 and $1,000. It raises the
      stratum's total from $6,000 to $6,400, so every cost is multiplied by 0.9375.
    model: int_mips_predicted_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{expected_floor_percentile: 25}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_regression')
        format: csv
        rows: |
          stratum,term,coefficient,dropped_reason
          a,intercept,1000,
          a,home_oxygen,-800,
          a,hcc_85,2800,
          a,dual,-50,negative_coefficient
          b,intercept,300,
      - input: ref('int_mips_episode_terms')
        format: csv
        rows: |
          episode_id,stratum,term
          low,a,intercept
          low,a,home_oxygen
          plain,a,intercept
          dual,a,intercept
          dual,a,dual
          high,a,intercept
          high,a,hcc_85
          other_stratum,b,intercept
    expect:
      format: csv
      rows: |
        episode_id,predicted_cost,renormalized_cost
        low,200,562.5
        plain,1000,937.5
        dual,1000,937.5
        high,3800,3562.5
        other_stratum,300,300

  - name: mips_4_7_expected_cost_is_raised_to_the_half_percentile
    description: >-
      Section 4.7. One of 200 episodes expects $200 and the rest $1,000, so the 0.5th percentile is $600.
      It raises the total from $199,200 to $199,600.
    model: int_mips_predicted_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{expected_floor_percentile: 0.5}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_regression')
        rows: [{stratum: a, term: intercept, coefficient: 1000}, {stratum: a, term: home_oxygen, coefficient: -800}]
      - input: ref('int_mips_episode_terms')
        format: sql
        rows: |
          select n as episode_id, 'a' as stratum, 'intercept' as term from generate_series(1, 200) as numbers (n)
          union all select 1, 'a', 'home_oxygen'
    expect:
      format: sql
      rows: |
        select
            n as episode_id, 'a' as stratum,
            cast(case when n = 1 then 200 else 1000 end as double) as predicted_cost,
            cast(600 as double) as expected_floor,
            199200 / 199600 as floor_factor,
            case when n = 1 then 600 else 1000 end * (199200 / 199600) as renormalized_cost
        from generate_series(1, 200) as numbers (n)

  - name: mips_4_7_outliers_are_excluded_and_the_rest_renormalized
    description: >-
      Section 4.7, with the 25th and 75th percentiles for the 1st and 99th. An episode at a limit stays.
      Those that stay cost $3,750 against an expected $3,000, so each expects $1,250.
    model: int_mips_expected_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{low_residual_percentile: 25, high_residual_percentile: 75}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_winsorized_costs')
        format: csv
        rows: |
          episode_id,stratum,winsorized_cost
          below,a,5000
          at_low_limit,a,1850
          between,a,1000
          at_high_limit,a,900
          above,a,100
          other_stratum,b,9000
      - input: ref('int_mips_predicted_costs')
        format: csv
        rows: |
          episode_id,renormalized_cost
          below,1000
          at_low_limit,1000
          between,1000
          at_high_limit,1000
          above,1000
          other_stratum,1000
    expect:
      format: csv
      rows: |
        episode_id,residual,is_outlier,expected_cost,cost_ratio
        below,-4000,true,,
        at_low_limit,-850,false,1250,1.48
        between,0,false,1250,0.8
        at_high_limit,100,false,1250,0.72
        above,900,true,,
        other_stratum,-8000,false,9000,1

  - name: mips_4_7_residuals_outside_the_1st_and_99th_percentiles_are_outliers
    description: >-
      Section 4.7. A hundred episodes expect $800, and cost $505 to $1,495 in steps of $10. The first and the last
      are outliers, and the rest average $1,000.
    model: int_mips_expected_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{low_residual_percentile: 1, high_residual_percentile: 99}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_winsorized_costs')
        format: sql
        rows: select cost as episode_id, 'a' as stratum, cost as winsorized_cost from generate_series(505, 1495, 10) as costs (cost)
      - input: ref('int_mips_predicted_costs')
        format: sql
        rows: select cost as episode_id, 800 as renormalized_cost from generate_series(505, 1495, 10) as costs (cost)
    expect:
      format: sql
      rows: |
        select
            cost as episode_id, 'a' as stratum, cost as winsorized_cost, 800 - cost as residual,
            -690 as low_residual_limit, 290 as high_residual_limit, cost in (505, 1495) as is_outlier,
            1.25 as outlier_factor,
            case when cost not in (505, 1495) then 1000 end as expected_cost,
            case when cost not in (505, 1495) then cost / 1000 end as cost_ratio
        from generate_series(505, 1495, 10) as costs (cost)

  - name: mips_4_8_only_a_positive_expected_cost_gives_a_ratio
    description: Section 4.8. The ratio is of winsorized observed cost to expected cost.
    model: int_mips_expected_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{low_residual_percentile: 1, high_residual_percentile: 99}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_winsorized_costs')
        format: csv
        rows: |
          episode_id,stratum,winsorized_cost
          positive,a,500
          zero,a,200
          negative,a,300
      - input: ref('int_mips_predicted_costs')
        format: csv
        rows: |
          episode_id,renormalized_cost
          positive,2000
          zero,0
          negative,-1000
    expect:
      format: csv
      rows: |
        episode_id,expected_cost,cost_ratio
        positive,2000,0.25
        zero,0,
        negative,-1000,

  - name: mips_4_8_an_episode_counts_for_its_tin_and_its_attributed_clinicians
    description: Section 4.8. Outliers and excluded episodes count for no one. A clinician's weight is their own.
    model: int_mips_scored_episodes
    given:
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,tin,episode_days,assigned_days
          counted,T,365,270
          outlier,T,365,365
          excluded,T,365,365
      - input: ref('int_mips_expected_costs')
        rows: [{episode_id: counted, is_outlier: false}, {episode_id: outlier, is_outlier: true}]
      - input: ref('int_mips_episode_clinicians')
        format: csv
        rows: |
          episode_id,npi,is_attributed,assigned_days
          counted,A,true,250
          counted,B,false,270
          outlier,A,true,365
          excluded,A,true,365
    expect:
      format: csv
      rows: |
        score_level,episode_id,tin,npi,assigned_days
        tin_npi,counted,T,A,250
        tin,counted,T,,270

  - name: mips_4_8_the_national_average_counts_each_attributed_episode_once
    description: Section 4.8. It is not weighted by days. Points use CMS's published 2023 average.
    model: int_mips_national_averages
    overrides:
      vars: {mips_national_average: population, measurement_year: 2023, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given: &episodes
      - input: ref('mips_national_averages')
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_scored_episodes')
        format: csv
        rows: |
          score_level,episode_id,npi,assigned_days,winsorized_cost
          tin,1,,365,1000
          tin,2,,500,2000
          tin,3,,270,6000
          tin_npi,1,A,365,1000
          tin_npi,1,B,365,1000
          tin_npi,2,A,500,2000
    expect:
      format: csv
      rows: |
        score_level,national_average_source,national_average_cost,benchmark_average
        tin,population,3000,4631.32
        tin_npi,population,1500,4560.92

  - name: mips_4_8_the_national_average_may_be_the_published_one
    description: Section 4.8, with CMS's figures for 2023.
    model: int_mips_national_averages
    overrides:
      vars: {mips_national_average: published, measurement_year: 2023, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given: *episodes
    expect:
      format: csv
      rows: |
        score_level,national_average_source,national_average_cost,benchmark_average
        tin,published,4631.32,4631.32
        tin_npi,published,4560.92,4560.92

  - name: mips_4_8_the_national_average_may_be_an_amount
    description: Section 4.8, with the user's own figure, which points use too.
    model: int_mips_national_averages
    overrides:
      vars: {mips_national_average: 5000, measurement_year: 2023, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given: *episodes
    expect:
      format: csv
      rows: |
        score_level,national_average_source,national_average_cost,benchmark_average
        tin,user,5000,5000
        tin_npi,user,5000,5000

  - name: mips_4_8_ratios_are_weighted_by_assigned_days
    description: Section 4.8 and appendix D. (1.0 × 365 + 0.8 × 500 + 1.2 × 365 + 2.0 × 270) / 1,500 = 1.162, times $4,000.
    model: int_mips_scores
    given:
      - input: ref('int_mips_parameters')
        rows: [{case_minimum: 20}]
      - input: ref('int_mips_national_averages')
        rows: [{score_level: tin, national_average_cost: 4000}]
      - input: ref('int_mips_scored_episodes')
        format: csv
        rows: |
          score_level,tin,cost_ratio,assigned_days
          tin,T,1.0,365
          tin,T,0.8,500
          tin,T,1.2,365
          tin,T,2.0,270
    expect:
      rows: [{tin: T, episode_count: 4, assigned_days: 1500, score: 4648.00, has_case_minimum: false}]

  - name: mips_2020_c_2_three_episodes_are_weighted_by_assigned_days
    description: Appendix C.2, on figures C-1 to C-3. (1.0 × 365 + 0.8 × 500 + 2.0 × 270) / 1,135, times $4,540.
    model: int_mips_scores
    given:
      - input: ref('int_mips_parameters')
        rows: [{case_minimum: 20}]
      - input: ref('int_mips_national_averages')
        rows: [{score_level: tin, national_average_cost: 4540}]
      - input: ref('int_mips_scored_episodes')
        format: csv
        rows: |
          score_level,tin,cost_ratio,assigned_days
          tin,T,1.0,365
          tin,T,0.8,500
          tin,T,2.0,270
    expect:
      rows: [{tin: T, assigned_days: 1135, score: 5220.00}]

  - name: mips_4_8_only_episodes_with_a_ratio_count_towards_the_score_and_the_case_minimum
    description: Section 4.8. Of two TINs with 20 episodes, one has 19 ratios. A clinician's score uses the clinicians' average.
    model: int_mips_scores
    given:
      - input: ref('int_mips_parameters')
        rows: [{case_minimum: 20}]
      - input: ref('int_mips_national_averages')
        rows: [{score_level: tin, national_average_cost: 4000}, {score_level: tin_npi, national_average_cost: 3000}]
      - input: ref('int_mips_scored_episodes')
        format: sql
        rows: |
          select *, 365 as assigned_days, 0 as winsorized_cost, 0 as expected_cost
          from (values
              ('tin_npi', 'ratios_20', 'A', 0.5, 1),
              ('tin', 'ratios_20', null, 0.5, 10),
              ('tin', 'ratios_20', null, 1.5, 10),
              ('tin', 'ratios_19', null, 0.5, 19),
              ('tin', 'ratios_19', null, null, 1)
          ) as kinds (score_level, tin, npi, cost_ratio, episodes)
          inner join generate_series(1, 20) as numbers (n) on n <= episodes
    expect:
      format: csv
      rows: |
        tin,npi,episode_count,episodes_without_ratio,score,has_case_minimum
        ratios_20,A,1,0,1500,false
        ratios_20,,20,0,4000,true
        ratios_19,,20,1,2000,false
