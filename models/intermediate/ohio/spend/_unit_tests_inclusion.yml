unit_tests:
  - name: ohio_4_2_a_line_is_assigned_when_both_its_dates_are_in_the_window
    description: 4.2. The trigger window is 1 to 3 March, and the episode ends on 2 April. A line that only touches it has no window.
    model: int_ohio_placed_lines
    given:
      - &episode
        input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,person_id,episode_start_date,trigger_end_date,episode_end_date
          episode,asthma,patient,2023-03-01,2023-03-03,2023-04-02
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,person_id,from_date,to_date
          asthma,patient,2023-02-28,2023-02-28
          asthma,patient,2023-02-28,2023-03-01
          asthma,patient,2023-02-28,2023-04-03
          asthma,patient,2023-03-01,2023-03-01
          asthma,patient,2023-03-01,2023-03-03
          asthma,patient,2023-03-03,2023-03-04
          asthma,patient,2023-03-01,2023-04-02
          asthma,patient,2023-04-02,2023-04-02
          asthma,patient,2023-04-02,2023-04-03
          asthma,patient,2023-04-03,2023-04-03
          copd,patient,2023-03-10,2023-03-10
    expect:
      format: csv
      rows: |
        from_date,to_date,episode_window
        2023-02-28,2023-03-01,
        2023-02-28,2023-04-03,
        2023-03-01,2023-03-01,trigger
        2023-03-01,2023-03-03,trigger
        2023-03-03,2023-03-04,post_trigger
        2023-03-01,2023-04-02,post_trigger
        2023-04-02,2023-04-02,post_trigger
        2023-04-02,2023-04-03,

  - name: ohio_4_2_a_claim_is_in_the_trigger_window_only_if_all_its_lines_are
    description: >-
      4.2 and 4.6. One line puts it in the episode, or in the post-trigger window. Third-party liability is read from any of
      its lines, and an FQHC or RHC only from those in the episode.
    model: int_ohio_placed_claims
    given:
      - input: ref('int_ohio_lines')
        format: csv
        rows: |
          condition,claim_key,has_third_party_amount
          asthma,1,false
          asthma,1,false
          asthma,2,true
          asthma,2,false
          asthma,3,false
          asthma,3,true
          asthma,4,true
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          condition,claim_key,episode_id,episode_window,is_from_fqhc_or_rhc,is_managed_care
          asthma,1,all_in_trigger,trigger,false,true
          asthma,1,all_in_trigger,trigger,false,true
          asthma,2,in_both,trigger,false,false
          asthma,2,in_both,post_trigger,true,false
          asthma,3,partly_outside,trigger,false,false
          asthma,3,partly_outside,,true,false
          asthma,4,outside,,false,false
    expect:
      format: csv
      rows: |
        episode_id,episode_window,has_third_party_amount,is_from_fqhc_or_rhc,is_managed_care
        all_in_trigger,trigger,false,false,true
        in_both,post_trigger,true,true,false
        partly_outside,,true,false,false

  - name: ohio_4_3_care_during_a_hospitalization_follows_it
    description: >-
      4.2 and 4.3. Both of a line's dates must be in the stay, and an excluded stay outranks an included one. Line 8 is
      stay 2's own, and line 9 is in the trigger window.
    model: int_ohio_stay_lines
    given:
      - *episode
      - input: ref('int_ohio_hospitalizations')
        format: csv
        rows: |
          condition,person_id,hospitalization_number,start_date,end_date,is_related
          asthma,patient,1,2023-02-28,2023-03-05,true
          asthma,patient,2,2023-03-10,2023-03-15,true
          asthma,patient,3,2023-03-15,2023-03-20,false
          asthma,patient,4,2023-03-30,2023-04-02,true
          asthma,patient,5,2023-04-01,2023-04-03,false
          asthma,patient,6,2023-03-01,2023-03-04,true
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,condition,line_key,episode_window,from_date,to_date,hospitalization_number
          episode,asthma,1,post_trigger,2023-03-05,2023-03-05,
          episode,asthma,2,post_trigger,2023-03-09,2023-03-10,
          episode,asthma,3,post_trigger,2023-03-10,2023-03-15,
          episode,asthma,4,post_trigger,2023-03-15,2023-03-15,
          episode,asthma,5,post_trigger,2023-03-20,2023-03-20,
          episode,asthma,6,post_trigger,2023-03-20,2023-03-21,
          episode,asthma,7,post_trigger,2023-04-02,2023-04-02,
          episode,asthma,8,post_trigger,2023-03-15,2023-03-15,2
          episode,asthma,9,trigger,2023-03-02,2023-03-02,
          episode,asthma,10,post_trigger,2023-03-04,2023-03-04,
    expect:
      format: csv
      rows: |
        line_key,rule
        1,hospitalization_outside_episode
        3,included_hospitalization
        4,excluded_hospitalization
        5,excluded_hospitalization
        7,included_hospitalization
        8,included_hospitalization
        10,included_hospitalization

  - name: ohio_4_3_the_trigger_window_includes_everything_but_long_term_care
    description: 4.3. No code is needed there. Another payer's line, and one that is not assigned, never count.
    model: int_ohio_line_rules
    given:
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,claim_type,episode_window,is_other_payer,has_included_diagnoses
          inpatient,inpatient,trigger,false,false
          outpatient,outpatient,trigger,false,false
          professional,professional,trigger,false,false
          pharmacy,pharmacy,trigger,false,false
          nursing_home,long_term_care,trigger,false,true
          nursing_home_later,long_term_care,post_trigger,false,true
          other_payer,professional,trigger,true,true
          unassigned,professional,,false,true
      - &no_stays {input: ref('int_ohio_stay_lines'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,rule,is_included
        inpatient,trigger_window,true
        outpatient,trigger_window,true
        professional,trigger_window,true
        pharmacy,trigger_window,true
        nursing_home,long_term_care,false
        nursing_home_later,long_term_care,false
        other_payer,other_payer,false
        unassigned,not_within_window,false

  - name: ohio_4_3_after_the_trigger_a_hospitalization_decides_before_any_code
    description: 4.3. Outside a hospitalization a line needs an included diagnosis, procedure or medication.
    model: int_ohio_line_rules
    given:
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,line_key,claim_key,episode_window,from_date,to_date,has_included_diagnoses,has_included_procedures,has_included_medications
          included_stay,1,1,post_trigger,2023-03-06,2023-03-06,false,false,false
          excluded_stay,2,2,post_trigger,2023-03-06,2023-03-06,true,true,true
          stay_outside,3,3,post_trigger,2023-03-06,2023-03-06,true,true,true
          diagnosis,4,4,post_trigger,2023-03-06,2023-03-06,true,false,false
          procedure,5,5,post_trigger,2023-03-06,2023-03-06,false,true,false
          medication,6,6,post_trigger,2023-03-06,2023-03-06,false,false,true
          two_reasons,7,7,post_trigger,2023-03-06,2023-03-06,true,true,false
          no_code,8,8,post_trigger,2023-03-06,2023-03-06,false,false,false
      - input: ref('int_ohio_stay_lines')
        format: csv
        rows: |
          episode_id,line_key,rule
          included_stay,1,included_hospitalization
          excluded_stay,2,excluded_hospitalization
          stay_outside,3,hospitalization_outside_episode
    expect:
      format: csv
      rows: |
        episode_id,rule,is_included
        included_stay,included_hospitalization,true
        excluded_stay,excluded_hospitalization,false
        stay_outside,hospitalization_outside_episode,false
        diagnosis,included_diagnosis,true
        procedure,included_procedure,true
        medication,included_medication,true
        two_reasons,included_diagnosis,true
        no_code,no_included_code,false

  - name: ohio_4_3_an_outpatient_procedure_brings_its_claims_lines_of_the_same_dates
    description: 4.3. Lines 3 to 5 differ in a date or in their claim. A professional procedure brings nothing.
    model: int_ohio_line_rules
    given:
      - *no_stays
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,line_key,claim_key,claim_type,episode_window,from_date,to_date,has_included_procedures
          episode,1,1,outpatient,post_trigger,2023-03-06,2023-03-07,true
          episode,2,1,outpatient,post_trigger,2023-03-06,2023-03-07,false
          episode,3,1,outpatient,post_trigger,2023-03-06,2023-03-06,false
          episode,4,1,outpatient,post_trigger,2023-03-07,2023-03-07,false
          episode,5,2,outpatient,post_trigger,2023-03-06,2023-03-07,false
          episode,6,3,professional,post_trigger,2023-03-06,2023-03-06,true
          episode,7,3,professional,post_trigger,2023-03-06,2023-03-06,false
    expect:
      format: csv
      rows: |
        line_key,rule,is_included
        1,included_procedure,true
        2,same_dates_as_included_procedure,true
        3,no_included_code,false
        4,no_included_code,false
        5,no_included_code,false
        6,included_procedure,true
        7,no_included_code,false

  - name: ohio_4_3_an_included_medication_brings_its_whole_pharmacy_claim
    description: 4.3. Line 3 is filled on the same day, on another claim.
    model: int_ohio_line_rules
    given:
      - *no_stays
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,line_key,claim_key,claim_type,episode_window,from_date,to_date,has_included_medications
          episode,1,1,pharmacy,post_trigger,2023-03-06,2023-03-06,true
          episode,2,1,pharmacy,post_trigger,2023-03-06,2023-03-06,false
          episode,3,2,pharmacy,post_trigger,2023-03-06,2023-03-06,false
    expect:
      format: csv
      rows: |
        line_key,rule,is_included
        1,included_medication,true
        2,included_medication,true
        3,no_included_code,false

  - name: ohio_4_3_professional_transport_is_never_included
    description: 4.3. The exclusion outranks every reason to include a line, and does not reach outpatient claims.
    model: int_ohio_line_rules
    given:
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,line_key,claim_type,episode_window,has_excluded_transportation,has_included_diagnoses
          in_trigger,1,professional,trigger,true,false
          included_stay,2,professional,post_trigger,true,false
          diagnosis,3,professional,post_trigger,true,true
          outpatient,4,outpatient,trigger,true,false
          outpatient_later,5,outpatient,post_trigger,true,true
      - input: ref('int_ohio_stay_lines')
        rows: [{episode_id: included_stay, line_key: 2, rule: included_hospitalization}]
    expect:
      format: csv
      rows: |
        episode_id,rule,is_included
        in_trigger,transportation,false
        included_stay,transportation,false
        diagnosis,transportation,false
        outpatient,trigger_window,true
        outpatient_later,included_diagnosis,true
