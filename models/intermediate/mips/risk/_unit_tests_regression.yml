unit_tests:
  - name: mips_4_7_age_falls_in_a_band_and_65_to_69_is_the_reference
    description: Section 4.7. Both ends of every shipped band.
    model: int_mips_episode_bands
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_bands')
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,age
          aged_0,0
          aged_34,34
          aged_35,35
          aged_44,44
          aged_45,45
          aged_54,54
          aged_55,55
          aged_59,59
          aged_60,60
          aged_64,64
          aged_65,65
          aged_69,69
          aged_70,70
          aged_74,74
          aged_75,75
          aged_79,79
          aged_80,80
          aged_84,84
          aged_85,85
          aged_89,89
          aged_90,90
          aged_94,94
          aged_95,95
          aged_104,104
      - {input: ref('int_mips_episode_hccs'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,band,is_reference
        aged_0,age_0_34,false
        aged_34,age_0_34,false
        aged_35,age_35_44,false
        aged_44,age_35_44,false
        aged_45,age_45_54,false
        aged_54,age_45_54,false
        aged_55,age_55_59,false
        aged_59,age_55_59,false
        aged_60,age_60_64,false
        aged_64,age_60_64,false
        aged_65,age_65_69,true
        aged_69,age_65_69,true
        aged_70,age_70_74,false
        aged_74,age_70_74,false
        aged_75,age_75_79,false
        aged_79,age_75_79,false
        aged_80,age_80_84,false
        aged_84,age_80_84,false
        aged_85,age_85_89,false
        aged_89,age_85_89,false
        aged_90,age_90_94,false
        aged_94,age_90_94,false
        aged_95,age_95_plus,false
        aged_104,age_95_plus,false

  - name: mips_4_7_an_age_band_counts_the_episodes_that_are_not_excluded
    description: Section 4.7. Each stratum is counted apart.
    model: int_mips_age_counts
    given:
      - input: ref('int_mips_episode_bands')
        format: csv
        rows: |
          episode_id,quantity,band
          counted,age,age_60_64
          counted,hcc_count,hcc_count_0
          excluded,age,age_60_64
          elsewhere,age,age_60_64
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,stratum,is_excluded
          counted,a,false
          excluded,a,true
          elsewhere,b,false
    expect:
      format: csv
      rows: |
        stratum,band,episode_count
        a,age_60_64,1
        b,age_60_64,1

  - name: mips_4_7_small_age_bands_collapse_towards_the_reference
    description: Section 4.7. A band of 15 stands and one of 14 does not, so those of 60 to 64 join the reference.
    model: int_mips_age_terms
    overrides: *shipped
    given:
      - input: ref('mips_bands')
      - {input: ref('saved_risk_model'), rows: []}
      - &minimum
        input: ref('int_mips_parameters')
        rows: [{minimum_term_episodes: 15}]
      - input: ref('int_mips_age_counts')
        format: csv
        rows: |
          stratum,band,episode_count
          a,age_0_34,5
          a,age_35_44,9
          a,age_45_54,1
          a,age_55_59,15
          a,age_60_64,14
          a,age_70_74,14
          a,age_75_79,1
          a,age_80_84,15
          a,age_95_plus,1
    expect:
      format: csv
      rows: |
        band,episode_count,term
        age_0_34,5,age_0_54
        age_35_44,9,age_0_54
        age_45_54,1,age_0_54
        age_55_59,15,age_55_59
        age_60_64,14,
        age_70_74,14,age_70_79
        age_75_79,1,age_70_79
        age_80_84,15,age_80_plus
        age_85_89,0,age_80_plus
        age_90_94,0,age_80_plus
        age_95_plus,1,age_80_plus

  - name: mips_4_7_an_adjustor_needs_15_episodes_in_its_stratum
    description: Section 4.7. Dual status enters last, and is the one term that may not be negative.
    model: int_mips_terms
    given:
      - *minimum
      - input: ref('int_mips_episode_adjustors')
        format: sql
        rows: |
          select 'a' as stratum, 'home_oxygen' as term, 6 as term_rank from range(15)
          union all select 'a', 'dual', 7 from range(14)
          union all select 'b', 'home_oxygen', 6 from range(14)
    expect:
      format: csv
      rows: |
        stratum,term,term_order,has_enough_episodes,is_dropped_if_negative
        a,home_oxygen,1,true,false
        a,dual,2,false,true
        b,home_oxygen,1,false,false

  - name: mips_4_7_observed_cost_is_winsorized_in_each_stratum
    description: >-
      Section 4.7, with the 75th percentile for the 98th. Of four costs it is the mean of the last two, and of five
      it is the fourth. An excluded episode has no part in it.
    model: int_mips_winsorized_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{observed_cap_percentile: 75}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_episode_patients')
        format: csv
        rows: |
          episode_id,stratum,is_excluded
          a1,a,false
          a2,a,false
          a3,a,false
          a4,a,false
          excluded,a,true
          b1,b,false
          b2,b,false
          b3,b,false
          b4,b,false
          b5,b,false
      - input: ref('int_mips_episode_costs')
        format: csv
        rows: |
          episode_id,scaled_observed_cost
          a1,100
          a2,200
          a3,300
          a4,1000
          excluded,9000
          b1,100
          b2,200
          b3,300
          b4,400
          b5,1000
    expect:
      format: csv
      rows: |
        episode_id,winsorized_cost
        a1,100
        a2,200
        a3,300
        a4,650
        b1,100
        b2,200
        b3,300
        b4,400
        b5,400

  - name: mips_4_7_observed_cost_above_the_98th_percentile_is_capped
    description: Section 4.7. A hundred episodes cost $100 to $10,000. The cap is halfway from the 98th to the 99th.
    model: int_mips_winsorized_costs
    given:
      - input: ref('int_mips_parameters')
        rows: [{observed_cap_percentile: 98}]
      - {input: ref('int_mips_saved_strata'), rows: []}
      - input: ref('int_mips_episode_patients')
        format: sql
        rows: select n as episode_id, 'a' as stratum, false as is_excluded from generate_series(1, 100) as numbers (n)
      - input: ref('int_mips_episode_costs')
        format: sql
        rows: select n as episode_id, 100 * n as scaled_observed_cost from generate_series(1, 100) as numbers (n)
    expect:
      format: sql
      rows: |
        select
            n as episode_id, 'a' as stratum, cast(9850 as double) as observed_cap,
            cast(case when n <= 98 then 100 * n else 9850 end as decimal(18, 6)) as winsorized_cost
        from generate_series(1, 100) as numbers (n)

  - name: mips_4_7_each_stratum_has_its_own_regression_without_the_rare_adjustors
    description: Section 4.7. These are the sums that least squares is given. Dual status is too rare in stratum b.
    model: int_mips_cross_products
    overrides: *shipped
    given:
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_winsorized_costs')
        format: csv
        rows: |
          episode_id,stratum,winsorized_cost
          1,a,100
          2,a,300
          3,b,700
      - input: ref('int_mips_episode_adjustors')
        rows: [{episode_id: 2, stratum: a, term: dual}, {episode_id: 3, stratum: b, term: dual}]
      - input: ref('int_mips_terms')
        format: csv
        rows: |
          stratum,term,term_order,has_enough_episodes,is_dropped_if_negative
          a,dual,1,true,true
          b,dual,1,false,true
    expect:
      format: csv
      rows: |
        stratum,term,other_term,episode_count,outcome_sum,is_dropped_if_negative
        a,intercept,intercept,2,400,false
        a,dual,intercept,1,300,true
        a,dual,dual,1,300,true
        b,intercept,intercept,1,700,false

  - name: mips_4_7_small_volume_drops_terms_while_the_floor_is_under_a_tenth_of_the_mean
    description: >-
      Our departure from section 4.7. Trial n leaves out n terms. Trial 0 expects $1,900 and $100 in the first stratum,
      and $99 in the others. Their trial 1 stands only if observed over expected averages at most 1.05.
    model: int_mips_chosen_trials
    given:
      - input: ref('int_mips_parameters')
        rows: [{expected_floor_percentile: 0.5, minimum_expected_share: 0.1}]
      - &episodes
        input: ref('int_mips_episode_terms')
        format: csv
        rows: |
          stratum,episode_id,winsorized_cost,term
          a_tenth,1,1900,intercept
          a_tenth,2,150,intercept
          a_tenth,2,150,rare
          ratio_1_05,3,1500,intercept
          ratio_1_05,4,550,intercept
          ratio_1_05,4,550,rare
          ratio_1_05,4,550,common
          ratio_1_06,5,1500,intercept
          ratio_1_06,6,560,intercept
          ratio_1_06,6,560,rare
          ratio_1_06,6,560,common
      - &fits
        input: ref('int_linear_fits')
        format: csv
        rows: |
          measure,stratum,trial,term,coefficient
          mips,a_tenth,0,intercept,1900
          mips,a_tenth,0,rare,-1800
          mips,a_tenth,1,intercept,1025
          mips,ratio_1_05,0,intercept,1900
          mips,ratio_1_05,0,common,-1000
          mips,ratio_1_05,0,rare,-801
          mips,ratio_1_05,1,intercept,1500
          mips,ratio_1_05,1,common,-1000
          mips,ratio_1_05,2,intercept,1025
          mips,ratio_1_06,0,intercept,1900
          mips,ratio_1_06,0,common,-1000
          mips,ratio_1_06,0,rare,-801
          mips,ratio_1_06,1,intercept,1500
          mips,ratio_1_06,1,common,-1000
          mips,ratio_1_06,2,intercept,1030
    expect:
      format: csv
      rows: |
        stratum,trial
        a_tenth,0
        ratio_1_05,1
        ratio_1_06,2

  - name: mips_4_7_small_volume_drops_no_term_when_it_is_switched_off
    description: Section 4.7 as it is written, on the same strata.
    model: int_mips_chosen_trials
    given:
      - input: ref('int_mips_parameters')
        rows: [{expected_floor_percentile: 0.5, minimum_expected_share: 0}]
      - *episodes
      - *fits
    expect:
      format: csv
      rows: |
        stratum,trial
        a_tenth,0
        ratio_1_05,0
        ratio_1_06,0

  - name: mips_4_7_a_stratum_takes_the_coefficients_of_its_chosen_trial
    description: Section 4.7. Other trials are left out, and so is another measure's stratum of the same name.
    model: int_mips_regression
    overrides: *shipped
    given:
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_chosen_trials')
        rows: [{stratum: a, trial: 0}, {stratum: b, trial: 1}]
      - input: ref('int_linear_fits')
        format: csv
        rows: |
          measure,stratum,trial,coefficient
          mips,a,0,100
          mips,a,1,200
          mips,b,0,300
          mips,b,1,400
          ohio,a,0,500
    expect:
      rows: [{stratum: a, coefficient: 100}, {stratum: b, coefficient: 400}]

  - name: mips_4_7_a_prediction_adds_the_intercept_and_the_episodes_adjustors
    description: Section 4.7. An episode without an adjustor has the intercept alone.
    model: int_mips_episode_terms
    given:
      - input: ref('int_mips_winsorized_costs')
        rows: [{episode_id: plain}, {episode_id: on_oxygen}]
      - input: ref('int_mips_episode_adjustors')
        rows: [{episode_id: on_oxygen, term: home_oxygen}]
    expect:
      format: csv
      rows: |
        episode_id,term
        plain,intercept
        on_oxygen,intercept
        on_oxygen,home_oxygen
