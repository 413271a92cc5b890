unit_tests:
  - name: causes_a_follow_up_is_missed_only_by_someone_who_lived_through_its_days
    description: Each went home on 1 December, so the thirtieth day is the 31st. The enrolment spans stay open.
    model: int_follow_ups
    overrides:
      vars: {measures: [mips], mips_measure: COST_ACOPD_1}
    given:
      - input: ref('care_parameters')
        rows: [{follow_up_days: 30}]
      - input: ref('int_input_period')
        rows: [{as_of_date: 2024-03-31}]
      - input: ref('int_episode_events')
        rows: []
      - input: ref('int_compared_episodes')
        format: csv
        rows: |
          episode_id,person_id,measure,episode_start_date,episode_end_date
          seen_on_day_30,a,mips,2022-12-11,2023-12-10
          seen_on_day_31,b,mips,2022-12-11,2023-12-10
          died_on_day_29,c,mips,2022-12-11,2023-12-10
          died_on_day_30,d,mips,2022-12-11,2023-12-10
      - input: ref('int_exacerbations')
        format: csv
        rows: |
          person_id,start_date,end_date,next_visit_date
          a,2023-11-28,2023-12-01,2023-12-31
          b,2023-11-28,2023-12-01,2024-01-01
          c,2023-11-28,2023-12-01,
          d,2023-11-28,2023-12-01,
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date
          a,2021-01-01,9999-12-31
          b,2021-01-01,9999-12-31
          c,2021-01-01,9999-12-31
          d,2021-01-01,9999-12-31
      - input: ref('int_people')
        format: csv
        rows: |
          person_id,death_date
          a,
          b,
          c,2023-12-30
          d,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id,chance_count,missed_count
        seen_on_day_30,1,0
        seen_on_day_31,1,1
        died_on_day_30,1,1

  - name: causes_a_finding_takes_five_patients
    description: Both providers pay twice their peers' price, with far too little spread for chance.
    model: int_cause_tests
    given:
      - input: ref('int_cause_evidence')
        format: csv
        rows: |
          subject_id,provider_id,program,cause,person_id,event_count,observed,expected,peer_event_count
          four,four,mips_tin,dearer_inhalers,a,10,190,100,1000
          four,four,mips_tin,dearer_inhalers,b,10,190,100,1000
          four,four,mips_tin,dearer_inhalers,c,10,210,100,1000
          four,four,mips_tin,dearer_inhalers,d,10,210,100,1000
          five,five,mips_tin,dearer_inhalers,e,10,190,100,1000
          five,five,mips_tin,dearer_inhalers,f,10,190,100,1000
          five,five,mips_tin,dearer_inhalers,g,10,200,100,1000
          five,five,mips_tin,dearer_inhalers,h,10,210,100,1000
          five,five,mips_tin,dearer_inhalers,i,10,210,100,1000
    expect:
      rows: [{subject_id: four, stands_out: false}, {subject_id: five, stands_out: true}]
