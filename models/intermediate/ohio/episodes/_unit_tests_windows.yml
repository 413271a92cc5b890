unit_tests:
  - name: ohio_4_2_the_post_trigger_window_lasts_30_days
    description: 4.2 and exhibit 6, on the glossary's trigger windows of one and three days. A trigger that lost a tie starts nothing.
    model: int_ohio_candidate_windows
    given:
      - &post_trigger_days
        input: ref('int_ohio_parameters')
        rows: [{condition: asthma, post_trigger_days: 30}]
      - input: ref('int_ohio_potential_triggers')
        format: csv
        rows: |
          condition,person_id,start_date,end_date,priority
          asthma,one_day,2014-01-01,2014-01-01,1
          asthma,three_days,2014-01-01,2014-01-03,1
          asthma,three_days,2014-01-01,2014-01-02,2
      - {input: ref('int_ohio_hospitalizations'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,episode_start_date,trigger_end_date,episode_end_date
        one_day,2014-01-01,2014-01-01,2014-01-31
        three_days,2014-01-01,2014-01-03,2014-02-02

  - name: ohio_4_2_a_stay_ongoing_on_day_30_extends_the_episode_once
    description: 4.2 and exhibit 7. Day 30 is 31 March. The stay need not be related.
    model: int_ohio_candidate_windows
    given:
      - *post_trigger_days
      - input: ref('int_ohio_potential_triggers')
        format: csv
        rows: |
          condition,person_id,start_date,end_date,priority
          asthma,ends_day_30,2023-02-28,2023-03-01,1
          asthma,ends_day_31,2023-02-28,2023-03-01,1
          asthma,starts_day_30,2023-02-28,2023-03-01,1
          asthma,starts_day_31,2023-02-28,2023-03-01,1
          asthma,starts_with_trigger,2023-02-28,2023-03-01,1
          asthma,starts_before,2023-02-28,2023-03-01,1
          asthma,two_ongoing,2023-02-28,2023-03-01,1
          asthma,exhibit_7,2023-02-28,2023-03-01,1
      - input: ref('int_ohio_hospitalizations')
        format: csv
        rows: |
          condition,person_id,start_date,end_date,is_related
          asthma,ends_day_30,2023-03-29,2023-03-31,true
          copd,ends_day_30,2023-03-29,2023-04-05,true
          asthma,ends_day_31,2023-03-29,2023-04-01,false
          asthma,starts_day_30,2023-03-31,2023-04-05,true
          asthma,starts_day_31,2023-04-01,2023-04-05,true
          asthma,starts_with_trigger,2023-02-28,2023-04-05,true
          asthma,starts_before,2023-02-27,2023-04-05,true
          asthma,two_ongoing,2023-03-26,2023-04-10,true
          asthma,two_ongoing,2023-03-30,2023-04-05,true
          asthma,exhibit_7,2023-03-29,2023-04-05,true
          asthma,exhibit_7,2023-04-04,2023-04-15,true
    expect:
      format: csv
      rows: |
        person_id,episode_end_date
        ends_day_30,2023-03-31
        ends_day_31,2023-04-01
        starts_day_30,2023-04-05
        starts_day_31,2023-03-31
        starts_with_trigger,2023-04-05
        starts_before,2023-03-31
        two_ongoing,2023-04-10
        exhibit_7,2023-04-05

  - name: ohio_4_2_an_episode_starts_only_after_the_last_of_its_condition_ends
    description: 4.2. A trigger inside an episode neither starts one nor restarts the clock. Asthma and COPD do not block each other.
    model: int_ohio_windows
    given:
      - input: ref('int_ohio_candidate_windows')
        format: csv
        rows: |
          condition,person_id,episode_start_date,episode_end_date
          asthma,day_30,2023-03-01,2023-03-31
          asthma,day_30,2023-03-31,2023-04-30
          asthma,day_31,2023-03-01,2023-03-31
          asthma,day_31,2023-04-01,2023-05-01
          asthma,days_20_and_40,2023-03-01,2023-03-31
          asthma,days_20_and_40,2023-03-21,2023-04-20
          asthma,days_20_and_40,2023-04-10,2023-05-10
          asthma,both_conditions,2023-03-01,2023-03-31
          copd,both_conditions,2023-03-11,2023-04-10
    expect:
      format: csv
      rows: |
        condition,person_id,episode_start_date
        asthma,day_30,2023-03-01
        asthma,day_31,2023-03-01
        asthma,day_31,2023-04-01
        asthma,days_20_and_40,2023-03-01
        asthma,days_20_and_40,2023-04-10
        asthma,both_conditions,2023-03-01
        copd,both_conditions,2023-03-11

  - name: ohio_4_2_a_trigger_that_overlaps_an_earlier_one_or_an_episodes_end_starts_nothing
    description: 4.2's special cases. As we read them, the trigger across the episode's end does not suppress that of 1 April.
    model: int_ohio_windows
    given:
      - input: ref('int_ohio_candidate_windows')
        format: csv
        rows: |
          condition,person_id,episode_start_date,trigger_end_date,episode_end_date
          asthma,overlapping,2023-03-01,2023-03-02,2023-04-01
          asthma,overlapping,2023-03-02,2023-03-06,2023-04-05
          asthma,straddling,2023-03-01,2023-03-01,2023-03-31
          asthma,straddling,2023-03-31,2023-04-01,2023-05-01
          asthma,then_another,2023-03-01,2023-03-01,2023-03-31
          asthma,then_another,2023-03-29,2023-04-03,2023-05-03
          asthma,then_another,2023-04-01,2023-04-01,2023-05-01
    expect:
      format: csv
      rows: |
        person_id,episode_start_date,episode_end_date
        overlapping,2023-03-01,2023-04-01
        straddling,2023-03-01,2023-03-31
        then_another,2023-03-01,2023-03-31
        then_another,2023-04-01,2023-05-01

  - name: ohio_4_2_a_repeat_starts_and_ends_in_the_post_trigger_window
    description: 4.2. Of overlapping triggers one counts. One that is only an ordinary claim suppresses no other.
    model: int_ohio_repeat_exacerbations
    given:
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,trigger_end_date,episode_end_date
          edges,asthma,edges,2023-03-01,2023-03-31
          overlapping,asthma,overlapping,2023-03-01,2023-03-31
          adjacent,asthma,adjacent,2023-03-01,2023-03-31
          same_start,asthma,same_start,2023-03-01,2023-03-31
          straddling,asthma,straddling,2023-03-01,2023-03-31
      - input: ref('int_ohio_potential_triggers')
        format: csv
        rows: |
          condition,person_id,start_date,end_date,priority
          asthma,edges,2023-03-01,2023-03-04,1
          asthma,edges,2023-03-02,2023-03-02,1
          copd,edges,2023-03-15,2023-03-15,1
          asthma,edges,2023-03-31,2023-03-31,1
          asthma,edges,2023-04-01,2023-04-01,1
          asthma,overlapping,2023-03-06,2023-03-07,1
          asthma,overlapping,2023-03-07,2023-03-10,1
          asthma,overlapping,2023-03-09,2023-03-09,1
          asthma,adjacent,2023-03-06,2023-03-07,1
          asthma,adjacent,2023-03-08,2023-03-10,1
          asthma,same_start,2023-03-06,2023-03-08,1
          asthma,same_start,2023-03-06,2023-03-07,2
          asthma,straddling,2023-03-29,2023-04-01,1
          asthma,straddling,2023-03-29,2023-03-30,2
    expect:
      format: csv
      rows: |
        episode_id,start_date,end_date
        edges,2023-03-02,2023-03-02
        edges,2023-03-31,2023-03-31
        overlapping,2023-03-06,2023-03-07
        overlapping,2023-03-09,2023-03-09
        adjacent,2023-03-06,2023-03-07
        adjacent,2023-03-08,2023-03-10
        same_start,2023-03-06,2023-03-08
        straddling,2023-03-29,2023-03-30

  - name: ohio_4_2_an_episode_must_end_within_the_input
    description: 4.2 and 4.9. The claims run to 31 January 2024, and an episode belongs to the period in which it ends.
    model: int_ohio_episodes
    overrides: &period
      vars: {period_start_date: "2023-01-01"}
    given:
      - &input_period
        input: ref('int_input_period')
        rows: [{last_service_date: 2024-01-31}]
      - &windows
        input: ref('int_ohio_windows')
        format: csv
        rows: |
          condition,trigger_claim_key,person_id,episode_end_date
          asthma,1,before_period,2022-12-31
          asthma,1,first_day,2023-01-01
          asthma,1,last_day,2023-12-31
          asthma,1,after_period,2024-01-01
          asthma,1,with_last_claim,2024-01-31
          asthma,1,after_last_claim,2024-02-01
      - &trigger_claim
        input: ref('int_ohio_facility_claims')
        rows: [{condition: asthma, claim_key: 1}]
      - &no_payers {input: ref('stg_payer_names'), rows: []}
      - &no_people {input: ref('int_people'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,is_in_period
        before_period,false
        first_day,true
        last_day,true
        after_period,false
        with_last_claim,false

  - name: ohio_4_2_the_input_reaches_at_least_to_the_end_of_the_period
    description: 4.2 and 3.1. The same episodes, where the last claim is on 1 December 2023.
    model: int_ohio_episodes
    overrides: *period
    given:
      - *windows
      - *trigger_claim
      - *no_payers
      - *no_people
      - input: ref('int_input_period')
        rows: [{last_service_date: 2023-12-01}]
    expect:
      rows: [{person_id: before_period}, {person_id: first_day}, {person_id: last_day}]

  - name: ohio_4_5_the_trigger_claim_gives_the_pap_and_the_payer
    description: 4.5, and the glossary's "Payer attribution". The hospital to which the patient was moved is not accountable.
    model: int_ohio_episodes
    overrides: *period
    given:
      - *input_period
      - *no_people
      - input: ref('int_ohio_windows')
        rows: [{condition: asthma, trigger_claim_key: 1, episode_end_date: 2023-03-31}]
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,claim_id,billing_provider_id,attending_provider_id,payer
          asthma,1,trigger,first_hospital,first_doctor,PLAN A
          asthma,2,transfer,second_hospital,second_doctor,Plan B
      - input: ref('stg_payer_names')
        rows: [{spelling: PLAN A, payer: Plan A}, {spelling: Plan B, payer: Plan B}]
    expect:
      format: csv
      rows: |
        trigger_claim_id,pap_id,rendering_provider_id,payer
        trigger,first_hospital,first_doctor,Plan A

  - name: ohio_glossary_member_age_is_whole_years_at_the_trigger
    description: Glossary, "Member Age", with its example of 20 years and 11 months. An age outside 0 to 100 is invalid.
    model: int_ohio_episodes
    overrides: *period
    given:
      - *input_period
      - *trigger_claim
      - *no_payers
      - input: ref('int_ohio_windows')
        format: csv
        rows: |
          condition,trigger_claim_key,person_id,episode_start_date,episode_end_date
          asthma,1,example,2023-03-01,2023-03-31
          asthma,1,birthday,2023-03-01,2023-03-31
          asthma,1,birthday_tomorrow,2023-03-01,2023-03-31
          asthma,1,leap_day,2023-03-01,2023-03-31
          asthma,1,newborn,2023-03-01,2023-03-31
          asthma,1,unborn,2023-03-01,2023-03-31
          asthma,1,aged_100,2023-03-01,2023-03-31
          asthma,1,aged_101,2023-03-01,2023-03-31
          asthma,1,unknown,2023-03-01,2023-03-31
      - input: ref('int_people')
        format: csv
        rows: |
          person_id,birth_date
          example,2002-04-01
          birthday,2002-03-01
          birthday_tomorrow,2002-03-02
          leap_day,2004-02-29
          newborn,2023-03-01
          unborn,2023-03-02
          aged_100,1923-03-01
          aged_101,1922-03-01
    expect:
      format: csv
      rows: |
        person_id,member_age
        example,20
        birthday,21
        birthday_tomorrow,20
        leap_day,19
        newborn,0
        unborn,
        aged_100,100
        aged_101,
        unknown,
