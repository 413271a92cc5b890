unit_tests:
  - name: mips_4_4_figure_c1_only_clinician_a_has_the_share_and_the_checks
    description: Section 4.4 and appendix C. A bills 5 of 10 lines, B 2 and C 3. C had not seen the patient before.
    model: int_mips_clinician_checks
    overrides: &asthma
      vars: {mips_measure: COST_ACOPD_1}
    given:
      - &share
        input: ref('int_mips_parameters')
        rows: [{clinician_share: 0.3}]
      - &has_prescribers
        input: ref('int_input_presence')
        rows: [{data_element: prescriber, row_count: 6}]
      - {input: ref('int_code_matches'), rows: []}
      - input: ref('int_mips_prescribers')
        rows: [{npi: A}, {npi: B}, {npi: C}]
      - &episode
        input: ref('int_mips_episodes')
        rows:
          - {episode_id: e, person_id: p, tin: T, episode_start_date: 2023-01-01, episode_end_date: 2023-12-31}
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date
          p,T,A,2022-10-01
          p,T,B,2022-11-01
          p,T,A,2023-01-10
          p,T,A,2023-02-10
          p,T,A,2023-03-10
          p,T,A,2023-04-10
          p,T,A,2023-05-10
          p,T,B,2023-06-10
          p,T,B,2023-07-10
          p,T,C,2023-08-10
          p,T,C,2023-09-10
          p,T,C,2023-10-10
    expect:
      format: csv
      rows: |
        npi,line_share,has_minimum_share,has_prior_service,has_passed_checks
        A,0.5,true,true,true
        B,0.2,false,true,true
        C,0.3,true,false,false

  - name: mips_4_4_the_share_is_of_the_tins_lines_in_the_episode
    description: Section 4.4. A has the first and last day's lines, and 2 of 7 is too few. Lines without an NPI count.
    model: int_mips_clinician_checks
    overrides: *asthma
    given:
      - *share
      - *has_prescribers
      - *episode
      - {input: ref('int_code_matches'), rows: []}
      - {input: ref('int_mips_prescribers'), rows: []}
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date
          p,T,day_before,2022-12-31
          p,T,A,2023-01-01
          p,T,,2023-02-01
          p,T,,2023-03-01
          p,T,,2023-04-01
          p,T,,2023-05-01
          p,T,,2023-06-01
          p,T,A,2023-12-31
          p,T,day_after,2024-01-01
          p,other_tin,A,2023-06-01
    expect:
      rows: [{npi: A, line_count: 2, episode_line_count: 7, has_minimum_share: false}]

  - name: mips_4_4_check_1_needs_a_line_in_the_year_up_to_the_start
    description: Section 4.4. Each clinician is named for their first line.
    model: int_mips_clinician_checks
    overrides: *asthma
    given:
      - *share
      - *has_prescribers
      - *episode
      - {input: ref('int_code_matches'), rows: []}
      - {input: ref('int_mips_prescribers'), rows: []}
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date
          p,T,days_366_before,2021-12-31
          p,T,days_366_before,2023-06-01
          p,T,days_365_before,2022-01-01
          p,T,days_365_before,2023-06-01
          p,T,first_day,2023-01-01
          p,T,second_day,2023-01-02
          p,U,other_tin,2022-12-01
          p,T,other_tin,2023-06-01
          q,T,other_patient,2022-12-01
          p,T,other_patient,2023-06-01
    expect:
      format: csv
      rows: |
        npi,has_prior_service
        days_366_before,false
        days_365_before,true
        first_day,true
        second_day,false
        other_tin,false
        other_patient,false

  - name: mips_4_4_check_2_needs_prescriptions_for_two_patients_on_two_days
    description: Section 4.4, for 2023. The drug must be related, and dispensed in that year or the one before.
    model: int_mips_prescribers
    overrides:
      vars: {measurement_year: 2023}
    given:
      - input: ref('int_mips_parameters')
        rows: [{prescribing_minimum: 2}]
      - input: ref('int_mips_other_payer_people')
        rows: [{person_id: left_out}]
      - input: ref('int_drug_matches')
        format: csv
        rows: |
          drug_key,list_name
          inhaler||,mips_condition_drug
          steroid||,mips_oral_steroid
      - input: ref('stg_pharmacy_claim_lines')
        format: csv
        rows: |
          prescribing_provider_npi,person_id,dispensing_date,ndc_code
          first_and_last_day,p,2022-01-01,inhaler
          first_and_last_day,q,2023-12-31,inhaler
          a_day_early,p,2021-12-31,inhaler
          a_day_early,q,2023-12-31,inhaler
          a_day_late,p,2022-01-01,inhaler
          a_day_late,q,2024-01-01,inhaler
          one_day,p,2023-06-01,inhaler
          one_day,q,2023-06-01,inhaler
          one_patient,p,2023-06-01,inhaler
          one_patient,p,2023-06-02,inhaler
          other_drug,p,2023-06-01,inhaler
          other_drug,q,2023-06-02,steroid
          other_payer,p,2023-06-01,inhaler
          other_payer,left_out,2023-06-02,inhaler
    expect:
      rows: [{npi: first_and_last_day}]

  - name: mips_4_4_a_clinician_must_prescribe_and_be_of_an_eligible_specialty
    description: Section 4.4. Pulmonology (29) is eligible and a laboratory (69) is not. One eligible line is enough.
    model: int_mips_clinician_checks
    overrides: *asthma
    given:
      - *share
      - *has_prescribers
      - *episode
      - input: ref('int_code_matches')
        rows: [{list_name: mips_eligible_specialty, code_system: specialty, code: "29"}]
      - input: ref('int_mips_prescribers')
        rows: [{npi: eligible}, {npi: laboratory}, {npi: both}, {npi: unknown}]
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date,specialty_code
          p,T,eligible,2023-01-01,29
          p,T,laboratory,2023-01-01,69
          p,T,both,2023-01-01,69
          p,T,both,2023-06-01,29
          p,T,unknown,2023-01-01,
          p,T,never_prescribes,2023-01-01,29
    expect:
      format: csv
      rows: |
        npi,has_eligible_specialty,has_prescribing,has_passed_checks
        eligible,true,true,true
        laboratory,false,true,false
        both,true,true,true
        unknown,true,true,true
        never_prescribes,true,false,false

  - name: mips_4_4_the_share_and_the_checks_attribute_the_assigned_days
    description: Section 4.4. The clinicians of figure C-1, in an episode that is assigned 270 days.
    model: int_mips_episode_clinicians
    overrides:
      vars: {mips_edition: 2023}
    given: &figure
      - input: ref('int_mips_clinician_checks')
        format: csv
        rows: |
          episode_id,npi,has_minimum_share,has_passed_checks,assigned_days
          e,A,true,true,270
          e,B,false,true,270
          e,C,true,false,270
      - input: ref('int_mips_clinician_days')
        format: csv
        rows: |
          episode_id,npi,assigned_days
          e,A,250
          e,B,200
          e,C,150
    expect:
      format: csv
      rows: |
        npi,is_attributed,assigned_days
        A,true,270
        B,false,270
        C,false,270

  - name: mips_2020_d_the_share_alone_attributes_a_clinicians_own_days
    description: Appendix D, figure D-1. The same clinicians, of whom C is now attributed too.
    model: int_mips_episode_clinicians
    overrides:
      vars: {mips_edition: 2020}
    given: *figure
    expect:
      format: csv
      rows: |
        npi,is_attributed,assigned_days
        A,true,250
        B,false,200
        C,true,150

  - name: mips_2020_d_figure_d2_assigns_680_of_720_days
    description: Appendix D, figure D-2. A last bills 315 days after the trigger, and B 40 days after that.
    model: int_mips_clinician_days
    given:
      - &figure_d2_episode
        input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,tin,window_start_date,episode_start_date,assigned_start_date,episode_end_date
          e,p,T,2023-01-05,2023-01-05,2023-01-05,2024-12-24
      - &figure_d2_lines
        input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date
          p,T,A,2023-01-05
          p,T,A,2023-01-25
          p,T,A,2023-06-04
          p,T,A,2023-11-16
          p,T,B,2023-12-26
    expect:
      rows: [{npi: A, assigned_days: 680}, {npi: B, assigned_days: 365}]

  - name: mips_2020_d_figure_d2_only_clinician_a_has_the_share
    description: Appendix D, figure D-2. Four of the five lines are A's.
    model: int_mips_clinician_checks
    overrides: *asthma
    given:
      - *share
      - *has_prescribers
      - *figure_d2_episode
      - *figure_d2_lines
      - {input: ref('int_code_matches'), rows: []}
      - {input: ref('int_mips_prescribers'), rows: []}
    expect:
      rows: [{npi: A, line_share: 0.8, has_minimum_share: true}, {npi: B, line_share: 0.2, has_minimum_share: false}]

  - name: mips_2020_d_a_clinicians_days_lie_within_a_year_of_their_lines
    description: Appendix D, step 2. Only assigned days count, and only the TIN's lines in the attribution window.
    model: int_mips_clinician_days
    given:
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,person_id,tin,window_start_date,assigned_start_date,episode_end_date
          first,p,T,2023-01-01,2023-01-01,2023-12-31
          later,q,T,2021-01-01,2023-01-01,2023-12-31
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,npi,service_date
          p,T,before_the_window,2022-12-31
          p,T,first_day,2023-01-01
          p,T,last_day,2023-12-31
          p,T,day_after,2024-01-01
          p,U,other_tin,2023-06-01
          q,T,just_short,2022-01-01
          q,T,just_reaches,2022-01-02
          q,T,january_and_december,2022-02-01
          q,T,january_and_december,2023-12-01
    expect:
      format: csv
      rows: |
        npi,assigned_days
        first_day,365
        last_day,1
        just_reaches,1
        january_and_december,62
