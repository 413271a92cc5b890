# 4.9 sets thresholds on historical performance and gives no method, so these test our own. Each case stands in for a condition.
unit_tests:
  - name: ohio_4_9_thresholds_come_from_the_baselines_paps_with_five_episodes
    description: 4.9. Two such PAPs are needed here. Failing that, they come from the period's.
    model: int_ohio_pap_standings
    given:
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,minimum_valid_episodes,minimum_paps_to_derive
          full_baseline,5,2
          thin_baseline,5,2
      - input: ref('int_ohio_pap_totals')
        format: csv
        rows: |
          condition,basis,pap_id,valid_episode_count
          full_baseline,baseline,A,5
          full_baseline,baseline,B,5
          full_baseline,baseline,C,4
          full_baseline,period,A,5
          full_baseline,period,B,5
          thin_baseline,baseline,A,5
          thin_baseline,baseline,B,4
          thin_baseline,period,A,5
          thin_baseline,period,B,5
    expect:
      format: csv
      rows: |
        condition,basis,pap_id,sets_thresholds
        full_baseline,baseline,A,true
        full_baseline,baseline,B,true
        full_baseline,baseline,C,false
        full_baseline,period,A,false
        full_baseline,period,B,false
        thin_baseline,baseline,A,false
        thin_baseline,baseline,B,false
        thin_baseline,period,A,true
        thin_baseline,period,B,true

  - name: ohio_4_9_the_limit_and_acceptable_threshold_are_percentiles_of_paps
    description: 4.9. A percentile that falls between two PAPs is their mean. A value that the user gives comes first.
    model: int_ohio_threshold_bounds
    given:
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,gain_sharing_limit_percentile,commendable_percentile,acceptable_percentile,gain_sharing_limit,acceptable_threshold
          derived,10,50,90,,
          given,10,,90,100,650
          too_few_paps,10,,90,,
      - input: ref('int_ohio_pap_standings')
        format: csv
        rows: |
          condition,compared_spend,sets_thresholds
          derived,400,true
          derived,600,true
          derived,700,true
          derived,2700,true
          derived,9000,false
          given,500,true
          too_few_paps,500,false
    expect:
      format: csv
      rows: |
        condition,gain_sharing_limit,commendable_threshold,acceptable_threshold
        derived,400,650,2700
        given,100,,650

  - name: ohio_4_9_the_commendable_threshold_makes_gain_shares_equal_risk_shares
    description: >-
      4.9. In `even`, the dearest owes 2.5 × 650, and at 850 the gains are 2.5 × (350 + 250 + 50). In `unequal_shares`,
      1.25 × 1,200 is 2.5 × (400 + 200).
    model: int_ohio_break_even
    given:
      - input: ref('int_ohio_threshold_bounds')
        format: csv
        rows: |
          condition,gain_sharing_limit,acceptable_threshold
          even,500,2050
          unequal_shares,300,1500
          no_one_owes,400,900
          gains_fall_short,100,550
      - input: ref('int_ohio_pap_standings')
        format: csv
        rows: |
          condition,total_spend,average_adjusted_spend,compared_spend,gain_share_proportion,risk_share_proportion,has_passed_quality,sets_thresholds
          even,2000,400,400,0.5,0.5,true,true
          even,3000,600,600,0.5,0.5,true,true
          even,3500,700,700,0.5,0.5,false,true
          even,4000,800,800,0.5,0.5,true,true
          even,4500,900,900,0.5,0.5,true,true
          even,13500,2700,2700,0.5,0.5,false,true
          even,45000,9000,9000,0.5,0.5,true,false
          unequal_shares,2000,400,400,0.5,0.25,true,true
          unequal_shares,3000,600,600,0.5,0.25,true,true
          unequal_shares,13500,2700,2700,0.5,0.25,true,true
          no_one_owes,2500,500,500,0.5,0.5,true,true
          no_one_owes,4500,900,900,0.5,0.5,true,true
          gains_fall_short,2500,500,500,0.5,0.5,true,true
          gains_fall_short,4500,900,900,0.5,0.5,true,true
    expect:
      format: csv
      rows: |
        condition,commendable_threshold
        even,850
        unequal_shares,800
        no_one_owes,400
        gains_fall_short,550

  - name: ohio_4_9_thresholds_are_in_order_and_a_derived_one_gives_way
    description: 4.9. The user's values stand. With too few PAPs to derive the rest, there are no thresholds.
    model: int_ohio_sharing_thresholds
    given:
      - input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,gain_sharing_limit,commendable_threshold,acceptable_threshold,commendable_percentile
          all_given,400,800,1200,
          none_given,,,,
          percentile,,,,50
          given_commendable,,600,,
          high_commendable,,950,,
          low_commendable,,300,,
          low_acceptable,100,,650,90
          high_limit,600,,1000,10
          too_few_paps,,800,,
      - input: ref('int_ohio_threshold_bounds')
        format: csv
        rows: |
          condition,gain_sharing_limit,commendable_threshold,acceptable_threshold
          none_given,500,,900
          percentile,500,700,900
          given_commendable,500,600,900
          high_commendable,500,950,900
          low_commendable,500,300,900
          low_acceptable,100,900,650
          high_limit,600,500,1000
      - input: ref('int_ohio_break_even')
        format: csv
        rows: |
          condition,commendable_threshold
          none_given,850
          percentile,850
          given_commendable,850
    expect:
      format: csv
      rows: |
        condition,gain_sharing_limit,commendable_threshold,acceptable_threshold,commendable_method,threshold_origin
        all_given,400,800,1200,user,user
        none_given,500,850,900,break_even,derived
        percentile,500,700,900,percentile,derived
        given_commendable,500,600,900,user,derived
        high_commendable,500,950,950,user,derived
        low_commendable,300,300,900,user,derived
        low_acceptable,100,650,650,percentile,derived
        high_limit,600,600,1000,percentile,derived
        too_few_paps,,,,,too_few_paps
