unit_tests:
  - name: mips_2020_a_a_test_20_days_after_a_visit_makes_a_trigger_event
    description: Appendix A, figure A-1. Its figure A-2 is the 2023 form's figure 2.
    model: int_mips_trigger_events
    given:
      - input: ref('int_mips_parameters')
        rows: [{confirmation_days: 180, same_day_confirmation: false}]
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,claim_key,service_date,is_trigger_code
          figure_a1,A,1,2021-04-01,true
          figure_a1,A,2,2021-04-21,false
    expect:
      rows: [{person_id: figure_a1, trigger_date: 2021-04-01, confirming_date: 2021-04-21}]

  - name: mips_2020_c_1_windows_are_cut_every_365_days
    description: Figures A-3 and C-1 to C-3, the 730 days of footnote 3, and a cut that 29 February moves.
    model: int_mips_anniversary_pieces
    given:
      - input: ref('int_mips_attribution_windows')
        format: csv
        rows: |
          person_id,window_start_date,window_end_date
          figure_a3,2021-04-01,2023-03-31
          figure_c1,2021-04-01,2022-03-31
          figure_c2,2021-04-01,2022-08-13
          figure_c3,2020-10-01,2022-06-27
          days_729,2023-01-02,2024-12-30
          days_730,2023-01-02,2024-12-31
          leap_day,2023-07-01,2025-06-29
    expect:
      format: csv
      rows: |
        person_id,piece_start_date,piece_end_date
        figure_a3,2021-04-01,2022-03-31
        figure_a3,2022-04-01,2023-03-31
        figure_c1,2021-04-01,2022-03-31
        figure_c2,2021-04-01,2022-08-13
        figure_c3,2020-10-01,2021-09-30
        figure_c3,2021-10-01,2022-06-27
        days_729,2023-01-02,2024-12-30
        days_730,2023-01-02,2024-01-01
        days_730,2024-01-02,2024-12-31
        leap_day,2023-07-01,2024-06-29
        leap_day,2024-06-30,2025-06-29

  - name: mips_2020_c_1_a_remainder_joins_a_piece_that_ends_in_the_same_year
    description: Appendix C.1. The remainder ends, or the piece before it does, on either side of a new year.
    model: int_mips_anniversary_pieces
    given:
      - input: ref('int_mips_attribution_windows')
        format: csv
        rows: |
          person_id,window_start_date,window_end_date
          ends_31_december,2021-07-01,2022-12-31
          ends_1_january,2021-07-01,2023-01-01
          cut_31_december,2021-01-01,2022-01-01
          cut_1_january,2021-01-02,2022-01-02
          after_two_years,2021-07-01,2023-07-01
    expect:
      format: csv
      rows: |
        person_id,piece_start_date,piece_end_date
        ends_31_december,2021-07-01,2022-12-31
        ends_1_january,2021-07-01,2022-06-30
        ends_1_january,2022-07-01,2023-01-01
        cut_31_december,2021-01-01,2021-12-31
        cut_31_december,2022-01-01,2022-01-01
        cut_1_january,2021-01-02,2022-01-02
        after_two_years,2021-07-01,2022-06-30
        after_two_years,2022-07-01,2023-07-01

  - name: mips_2020_c_1_episodes_are_assigned_365_500_and_270_days
    description: Appendix C.1. Measurement period 2 of figures C-1 to C-3.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2022, mips_measure: COST_ACOPD_1}
    given: &figures
      - input: ref('int_input_period')
        rows: [{as_of_date: 2022-12-31}]
      - input: ref('int_mips_window_pieces')
        format: csv
        rows: |
          person_id,window_start_date,piece_start_date,piece_end_date
          figure_c1,2021-04-01,2021-04-01,2022-03-31
          figure_c2,2021-04-01,2021-04-01,2022-08-13
          figure_c3,2020-10-01,2020-10-01,2021-09-30
          figure_c3,2020-10-01,2021-10-01,2022-06-27
    expect:
      format: csv
      rows: |
        person_id,episode_start_date,episode_days,assigned_days
        figure_c1,2021-04-01,365,365
        figure_c2,2021-04-01,500,500
        figure_c3,2021-06-28,365,270

  - name: mips_2020_c_1_the_first_period_assesses_only_a_whole_year
    description: Appendix C.1. Measurement period 1 of the same figures, in which C-1 and C-2 have nothing yet.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2021, mips_measure: COST_ACOPD_1}
    given: *figures
    expect:
      rows: [{person_id: figure_c3, episode_start_date: 2020-10-01, assigned_days: 365}]

  - name: mips_2020_c_1_the_2020_edition_cuts_at_anniversaries
    description: Appendix C.1. The 2023 form's cuts are left unused.
    model: int_mips_window_pieces
    overrides:
      vars: {mips_edition: 2020}
    given:
      - {input: ref('int_mips_calendar_pieces'), format: sql, rows: "select 'year_ends' as person_id"}
      - {input: ref('int_mips_anniversary_pieces'), format: sql, rows: "select 'anniversaries' as person_id"}
    expect:
      rows: [{person_id: anniversaries}]
