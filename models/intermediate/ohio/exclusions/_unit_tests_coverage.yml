unit_tests:
  - name: ohio_4_6_spans_of_full_medicaid_and_of_a_plan_are_merged
    description: 4.6. Spans that touch or overlap are one. Another aid category, another payer's cover or a dental benefit is not full.
    model: int_ohio_coverage_spans
    overrides: &medicaid
      vars: {ohio_payer_types: [medicaid]}
    given:
      - &roles
        input: ref('int_ohio_code_roles')
        format: csv
        rows: |
          condition,list_role,code_system,code
          asthma,full_medicaid,aid_category,1A
          asthma,dual_aid_category,aid_category,7C
          asthma,tpl_coverage,coverage_type,MEDICAL
      - &has_aid_categories
        input: ref('int_input_presence')
        rows: [{data_element: aid_category, row_count: 1}]
      - {input: ref('stg_other_coverage_rows'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          condition,person_id
          asthma,touching
          asthma,nested
          asthma,one_day_off
          asthma,not_full
          asthma,two_plans
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,payer_type,aid_category,has_medical_benefit,managed_care_plan,payer
          touching,2023-01-01,2023-03-10,medicaid,1A,true,A,State
          touching,2023-03-11,2023-12-31,medicaid,1A,true,A,Insurer
          nested,2023-01-01,2023-03-20,medicaid,1A,true,,State
          nested,2023-03-02,2023-03-03,medicaid,1A,true,,State
          nested,2023-03-21,2023-12-31,medicaid,1A,true,,State
          one_day_off,2023-01-01,2023-03-10,medicaid,1A,true,A,
          one_day_off,2023-03-12,2023-12-31,medicaid,1A,true,A,
          not_full,2023-01-01,2023-01-31,medicaid,41,true,,
          not_full,2023-02-01,2023-02-28,medicaid,,true,,
          not_full,2023-03-01,2023-03-31,commercial,1A,true,A,Acme
          not_full,2023-04-01,2023-04-30,medicaid,1A,false,,Dental
          two_plans,2023-01-01,2023-03-10,medicaid,1A,true,A,
          two_plans,2023-03-11,2023-12-31,medicaid,1A,true,B,
    expect:
      format: csv
      rows: |
        person_id,status,start_date,end_date
        touching,full,2023-01-01,2023-12-31
        touching,managed_care,2023-01-01,2023-12-31
        nested,full,2023-01-01,2023-12-31
        nested,payer,2023-01-01,2023-12-31
        one_day_off,full,2023-01-01,2023-03-10
        one_day_off,full,2023-03-12,2023-12-31
        one_day_off,managed_care,2023-01-01,2023-03-10
        one_day_off,managed_care,2023-03-12,2023-12-31
        two_plans,full,2023-01-01,2023-12-31
        two_plans,managed_care,2023-01-01,2023-03-10
        two_plans,managed_care,2023-03-11,2023-12-31

  - name: ohio_4_6_what_makes_dual_and_third_party_coverage
    description: 4.6. Besides the listed categories and coverage types, days shared with Medicare or commercial medical cover count.
    model: int_ohio_coverage_spans
    overrides: *medicaid
    given:
      - *roles
      - *has_aid_categories
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          condition,person_id
          asthma,aid_category
          asthma,dual_status
          asthma,medicare
          asthma,medicare_afterwards
          asthma,commercial
          asthma,no_medical_cover
          asthma,other_coverage
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,payer_type,aid_category,is_dual,has_part_b,has_medical_benefit
          aid_category,2023-01-01,2023-03-31,medicaid,7C,false,false,true
          dual_status,2023-01-01,2023-03-31,medicaid,,true,false,true
          medicare,2023-01-01,2023-03-31,medicaid,,false,false,true
          medicare,2023-03-31,2023-12-31,medicare,,false,true,true
          medicare_afterwards,2023-01-01,2023-03-31,medicaid,,false,false,true
          medicare_afterwards,2023-04-01,2023-12-31,medicare,,false,true,true
          commercial,2023-01-01,2023-03-31,medicaid,,false,false,true
          commercial,2022-01-01,2023-01-01,commercial,,false,false,true
          no_medical_cover,2023-01-01,2023-03-31,medicaid,,false,false,true
          no_medical_cover,2023-01-01,2023-03-31,medicare,,false,false,true
          no_medical_cover,2023-01-01,2023-03-31,commercial,,false,false,false
      - input: ref('stg_other_coverage_rows')
        format: csv
        rows: |
          person_id,start_date,end_date,coverage_type
          other_coverage,2023-01-01,2023-01-31,MEDICAL
          other_coverage,2023-02-01,2023-02-28,DENTAL
          other_coverage,2023-03-01,2023-03-31,
    expect:
      format: csv
      rows: |
        person_id,status,start_date,end_date
        aid_category,dual,2023-01-01,2023-03-31
        dual_status,dual,2023-01-01,2023-03-31
        medicare,dual,2023-03-31,2023-03-31
        commercial,third_party,2023-01-01,2023-01-01
        other_coverage,third_party,2023-01-01,2023-01-31

  - name: ohio_4_6_full_coverage_spans_the_episode_and_other_coverage_need_only_touch_it
    description: 4.6, inconsistent enrollment, dual eligibility and third-party coverage. The episodes run through March.
    model: int_ohio_episode_facts
    given:
      - {input: ref('int_ohio_placed_claims'), rows: []}
      - {input: ref('int_ohio_facility_claims'), rows: []}
      - {input: ref('int_ohio_hospitalization_claims'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,episode_end_date
          just_covered,asthma,just_covered,2023-03-01,2023-03-31
          joins_day_late,asthma,joins_day_late,2023-03-01,2023-03-31
          leaves_day_early,asthma,leaves_day_early,2023-03-01,2023-03-31
          one_day_gap,asthma,one_day_gap,2023-03-01,2023-03-31
          not_enrolled,asthma,not_enrolled,2023-03-01,2023-03-31
          other_on_edges,asthma,other_on_edges,2023-03-01,2023-03-31
          other_outside,asthma,other_outside,2023-03-01,2023-03-31
      - input: ref('int_ohio_coverage_spans')
        format: csv
        rows: |
          condition,person_id,status,start_date,end_date
          asthma,just_covered,full,2023-03-01,2023-03-31
          asthma,joins_day_late,full,2023-03-02,2023-12-31
          asthma,leaves_day_early,full,2023-01-01,2023-03-30
          asthma,one_day_gap,full,2023-01-01,2023-03-10
          asthma,one_day_gap,full,2023-03-12,2023-12-31
          asthma,one_day_gap,managed_care,2023-01-01,2023-12-31
          asthma,other_on_edges,dual,2023-01-01,2023-03-01
          asthma,other_on_edges,third_party,2023-03-31,2023-12-31
          asthma,other_outside,third_party,2023-01-01,2023-02-28
          asthma,other_outside,dual,2023-04-01,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id,has_full_coverage,has_dual_coverage,has_third_party_coverage
        just_covered,true,false,false
        joins_day_late,false,false,false
        leaves_day_early,false,false,false
        one_day_gap,false,false,false
        not_enrolled,false,false,false
        other_on_edges,false,true,true
        other_outside,false,false,false

  - name: ohio_4_6_a_plan_that_starts_or_ends_in_the_episode_is_a_change_of_payer
    description: 4.6, multiple payers. The episodes run through March.
    model: int_ohio_payer_changes
    given:
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,episode_end_date
          throughout,asthma,throughout,2023-03-01,2023-03-31
          starts_first_day,asthma,starts_first_day,2023-03-01,2023-03-31
          starts_last_day,asthma,starts_last_day,2023-03-01,2023-03-31
          ends_first_day,asthma,ends_first_day,2023-03-01,2023-03-31
          ends_last_day,asthma,ends_last_day,2023-03-01,2023-03-31
          either_side,asthma,either_side,2023-03-01,2023-03-31
      - input: ref('int_ohio_coverage_spans')
        format: csv
        rows: |
          condition,person_id,status,plan,start_date,end_date
          asthma,throughout,managed_care,A,2023-02-28,2023-04-01
          asthma,starts_first_day,managed_care,A,2023-03-01,2023-12-31
          asthma,starts_last_day,managed_care,A,2023-03-31,2023-12-31
          asthma,ends_first_day,managed_care,A,2023-01-01,2023-03-01
          asthma,ends_last_day,managed_care,A,2023-01-01,2023-03-31
          asthma,either_side,managed_care,A,2023-01-01,2023-02-28
          asthma,either_side,managed_care,B,2023-04-01,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id
        starts_first_day
        starts_last_day
        ends_first_day
        ends_last_day

  - name: ohio_4_6_without_a_plan_a_move_between_medicaid_payers_is_a_change
    description: 4.6, as we read it where no plan is named. Joining or leaving Medicaid is no change, and a plan outranks the payers.
    model: int_ohio_payer_changes
    given:
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,episode_end_date
          moves_day_before,asthma,moves_day_before,2023-03-01,2023-03-31
          moves_first_day,asthma,moves_first_day,2023-03-01,2023-03-31
          moves_day_after,asthma,moves_day_after,2023-03-01,2023-03-31
          moves_two_days_after,asthma,moves_two_days_after,2023-03-01,2023-03-31
          joins,asthma,joins,2023-03-01,2023-03-31
          leaves,asthma,leaves,2023-03-01,2023-03-31
          no_change_within,asthma,no_change_within,2023-03-01,2023-03-31
          second_on_last_day,asthma,second_on_last_day,2023-03-01,2023-03-31
          second_to_first_day,asthma,second_to_first_day,2023-03-01,2023-03-31
          in_a_plan,asthma,in_a_plan,2023-03-01,2023-03-31
      - input: ref('int_ohio_coverage_spans')
        format: csv
        rows: |
          condition,person_id,status,plan,start_date,end_date
          asthma,moves_day_before,payer,A,2023-01-01,2023-02-27
          asthma,moves_day_before,payer,B,2023-02-28,2023-12-31
          asthma,moves_first_day,payer,A,2023-01-01,2023-02-28
          asthma,moves_first_day,payer,B,2023-03-01,2023-12-31
          asthma,moves_day_after,payer,A,2023-01-01,2023-03-31
          asthma,moves_day_after,payer,B,2023-04-01,2023-12-31
          asthma,moves_two_days_after,payer,A,2023-01-01,2023-04-01
          asthma,moves_two_days_after,payer,B,2023-04-02,2023-12-31
          asthma,joins,payer,A,2023-03-15,2023-12-31
          asthma,joins,payer,B,2023-04-01,2023-12-31
          asthma,leaves,payer,A,2023-01-01,2023-03-15
          asthma,leaves,payer,B,2023-01-01,2023-02-28
          asthma,no_change_within,payer,A,2023-01-01,2023-12-31
          asthma,no_change_within,payer,B,2023-01-01,2023-12-31
          asthma,no_change_within,payer,C,2023-01-01,2023-02-28
          asthma,no_change_within,payer,D,2023-04-01,2023-12-31
          asthma,second_on_last_day,payer,A,2023-01-01,2023-12-31
          asthma,second_on_last_day,payer,B,2023-03-31,2023-12-31
          asthma,second_to_first_day,payer,A,2023-01-01,2023-12-31
          asthma,second_to_first_day,payer,B,2023-01-01,2023-03-01
          asthma,in_a_plan,managed_care,C,2023-01-01,2023-12-31
          asthma,in_a_plan,payer,A,2023-01-01,2023-03-14
          asthma,in_a_plan,payer,B,2023-03-15,2023-12-31
    expect:
      format: csv
      rows: |
        episode_id
        moves_first_day
        moves_day_after
        second_on_last_day
        second_to_first_day
