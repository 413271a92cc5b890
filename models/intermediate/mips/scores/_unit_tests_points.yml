unit_tests:
  - name: mips_4_8_points_by_decile
    description: >-
      Section 4.8's score, in points by 42 CFR 414.1380(b)(2). e is halfway from 4,391.63 to 4,104.55, f a fifth of the
      way from 4,978.92 to 4,668.83, and g four fifths of the way from 6,049.57 to 5,377.35.
    model: int_mips_points
    overrides:
      vars: {measurement_year: 2023, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_benchmarks')
      - input: ref('dim_periods')
        rows: [{measure: mips, fitness: ok}]
      - input: ref('int_mips_dominant_groups')
        rows: []
      - input: ref('int_mips_national_averages')
        rows: [{score_level: tin, benchmark_average: 10000, national_average_cost: 1}]
      - input: ref('int_mips_scores')
        format: csv
        rows: |
          score_level,tin,cost_ratio,has_case_minimum
          tin,a,0.200000,true
          tin,b,0.300573,true
          tin,c,0.300574,true
          tin,d,0.346419,true
          tin,e,0.424809,true
          tin,f,0.491690,true
          tin,g,0.551179,true
          tin,h,0.604957,true
          tin,i,0.604958,true
          tin,j,0.821359,true
          tin,k,0.900000,true
    expect:
      format: csv
      rows: |
        tin,benchmark_score,estimated_points
        a,2000.00,10.0
        b,3005.73,10.0
        c,3005.74,9.9
        d,3464.19,9.0
        e,4248.09,6.5
        f,4916.90,4.2
        g,5511.79,2.8
        h,6049.57,2.0
        i,6049.58,1.9
        j,8213.59,1.0
        k,9000.00,1.0

  - name: mips_4_8_points_basis_in_a_year_with_copied_figures
    description: >-
      Section 4.8's score, in points by 42 CFR 414.1380(b)(2). 5,158.59 lies 0.36 of the way from 5,668.65 to 4,232.06.
      The hash is that of the TIN "large".
    model: int_mips_points
    overrides:
      vars: {measurement_year: 2026, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_benchmarks')
      - input: ref('dim_periods')
        rows: [{measure: mips, fitness: caution}, {measure: ohio, fitness: unfit}]
      - input: ref('int_mips_dominant_groups')
        rows: [{tin_hash: afacdb0a401ccdf6b48551bbc00e8a74}]
      - input: ref('int_mips_national_averages')
        rows:
          - {score_level: tin, benchmark_average: 5158.59, benchmark_average_source: published_average}
          - {score_level: tin_npi, benchmark_average: null}
      - input: ref('int_mips_scores')
        format: csv
        rows: |
          score_level,tin,cost_ratio,has_case_minimum
          tin,average,1,true
          tin,small,1,false
          tin,large,1,true
          tin_npi,no_average,1,true
    expect:
      format: csv
      rows: |
        tin,points_basis,estimated_points
        average,published_average_provisional,7.4
        small,below_case_minimum,
        large,compared_with_itself,
        no_average,no_benchmark,

  - name: mips_4_8_points_are_withheld_on_unfit_data
    description: Our own limit on points for section 4.8's score. The case minimum is the first reason given.
    model: int_mips_points
    overrides:
      vars: {measurement_year: 2023, mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_benchmarks')
      - input: ref('dim_periods')
        rows: [{measure: mips, fitness: unfit}]
      - {input: ref('int_mips_dominant_groups'), rows: []}
      - input: ref('int_mips_national_averages')
        rows: [{score_level: tin, benchmark_average: 4631.32}]
      - input: ref('int_mips_scores')
        format: csv
        rows: |
          score_level,tin,cost_ratio,has_case_minimum
          tin,average,1,true
          tin,small,1,false
    expect:
      format: csv
      rows: |
        tin,points_basis,estimated_points
        average,unfit_data,
        small,below_case_minimum,

  - name: mips_4_8_points_a_group_may_not_fit_its_own_model
    description: >-
      Our own limit on points for section 4.8's score. The hashes are those of "large", with three episodes in ten,
      and "alone", the only one in its stratum.
    model: int_mips_dominant_groups
    overrides:
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('saved_risk_model')
        rows: []
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,tin
          0,large
          1,large
          2,large
          3,a_fifth
          4,a_fifth
          5,x
          6,y
          7,alone
          8,half
          9,z
      - input: ref('int_mips_winsorized_costs')
        format: csv
        rows: |
          episode_id,stratum
          0,a
          1,a
          2,a
          3,a
          4,a
          5,a
          6,a
          7,b
          8,c
          9,c
    expect:
      rows:
        - {tin_hash: afacdb0a401ccdf6b48551bbc00e8a74}
        - {tin_hash: c42bbd90740264d115048a82c9a10214}
