unit_tests:
  - name: mips_4_3_windows_are_cut_at_year_ends
    description: Section 4.3 and appendix A. Figures A-1 to A-5, and the 730 days of footnote 38.
    model: int_mips_calendar_pieces
    given:
      - input: ref('int_mips_attribution_windows')
        format: csv
        rows: |
          person_id,window_start_date,window_end_date
          figure_a1,2020-07-01,2022-12-31
          figure_a2,2021-03-01,2022-02-28
          figure_a3,2021-03-01,2022-07-13
          figure_a4,2020-11-27,2023-12-31
          figure_a5,2020-11-27,2022-09-27
          days_729,2023-01-03,2024-12-31
          days_730,2023-01-02,2024-12-31
    expect:
      format: csv
      rows: |
        person_id,piece_start_date,piece_end_date
        figure_a1,2020-07-01,2021-12-31
        figure_a1,2022-01-01,2022-12-31
        figure_a2,2021-03-01,2022-02-28
        figure_a3,2021-03-01,2022-07-13
        figure_a4,2020-11-27,2021-12-31
        figure_a4,2022-01-01,2022-12-31
        figure_a4,2023-01-01,2023-12-31
        figure_a5,2020-11-27,2021-12-31
        figure_a5,2022-01-01,2022-09-27
        days_729,2023-01-03,2024-12-31
        days_730,2023-01-02,2024-01-01
        days_730,2024-01-02,2024-12-31

  - name: mips_4_3_a_year_end_closes_an_episode_only_with_365_unassessed_days
    description: Section 4.3. Each later year is a piece of its own, whether it has 366 days or one.
    model: int_mips_calendar_pieces
    given:
      - input: ref('int_mips_attribution_windows')
        format: csv
        rows: |
          person_id,window_start_date,window_end_date
          days_364,2023-01-02,2024-03-01
          days_365,2023-01-01,2024-03-01
          leap_year,2022-06-01,2025-01-01
    expect:
      format: csv
      rows: |
        person_id,piece_start_date,piece_end_date
        days_364,2023-01-02,2024-03-01
        days_365,2023-01-01,2023-12-31
        days_365,2024-01-01,2024-03-01
        leap_year,2022-06-01,2023-12-31
        leap_year,2024-01-01,2024-12-31
        leap_year,2025-01-01,2025-01-01

  - name: mips_4_3_four_kinds_of_episode_and_their_assigned_days
    description: Section 4.3 and appendix A. Measurement period 2 of figures A-2 to A-5.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2022, mips_measure: COST_ACOPD_1}
    given: &figures
      - input: ref('int_input_period')
        rows: [{as_of_date: 2023-12-31}]
      - input: ref('int_mips_window_pieces')
        format: csv
        rows: |
          person_id,window_start_date,piece_start_date,piece_end_date
          figure_a2,2021-03-01,2021-03-01,2022-02-28
          figure_a3,2021-03-01,2021-03-01,2022-07-13
          figure_a4,2020-11-27,2020-11-27,2021-12-31
          figure_a4,2020-11-27,2022-01-01,2022-12-31
          figure_a4,2020-11-27,2023-01-01,2023-12-31
          figure_a5,2020-11-27,2020-11-27,2021-12-31
          figure_a5,2020-11-27,2022-01-01,2022-09-27
    expect:
      format: csv
      rows: |
        person_id,episode_kind,episode_start_date,episode_days,assigned_days
        figure_a2,first_year,2021-03-01,365,365
        figure_a3,extended_first,2021-03-01,500,500
        figure_a4,continuing_year,2022-01-01,365,365
        figure_a5,overlapping_remainder,2021-09-28,365,270

  - name: mips_4_3_the_first_period_assesses_only_the_400_day_episodes
    description: Appendix A. Measurement period 1 of the same figures, in which A-2 and A-3 have nothing yet.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2021, mips_measure: COST_ACOPD_1}
    given: *figures
    expect:
      rows: [{person_id: figure_a4, assigned_days: 400}, {person_id: figure_a5, assigned_days: 400}]

  - name: mips_4_3_the_third_period_assesses_only_the_longest_window
    description: Appendix A. Measurement period 3 of the same figures.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2023, mips_measure: COST_ACOPD_1}
    given: *figures
    expect:
      rows: [{person_id: figure_a4, episode_start_date: 2023-01-01, assigned_days: 365}]

  - name: mips_4_3_the_2023_edition_cuts_at_year_ends
    description: Section 4.3. The field test's cuts are left unused.
    model: int_mips_window_pieces
    overrides:
      vars: {mips_edition: 2023}
    given:
      - {input: ref('int_mips_calendar_pieces'), format: sql, rows: "select 'year_ends' as person_id"}
      - {input: ref('int_mips_anniversary_pieces'), format: sql, rows: "select 'anniversaries' as person_id"}
    expect:
      rows: [{person_id: year_ends}]

  - name: mips_4_3_an_episode_that_ends_in_a_later_year_is_not_scored
    description: Section 4.3. Open episodes are costed beside the year's own, and go no further.
    model: int_mips_episodes
    given:
      - input: ref('int_mips_costed_episodes')
        rows: [{episode_id: ends_this_year, is_in_year: true}, {episode_id: ends_next_year, is_in_year: false}]
    expect:
      rows: [{episode_id: ends_this_year}]

  - name: mips_4_3_an_episode_is_assessed_in_the_year_it_ends_and_lasts_a_year
    description: Sections 4.3 and 4.4, for 2024. A short remainder reaches back, and the window's TIN has the episode.
    model: int_mips_costed_episodes
    overrides:
      vars: {measurement_year: 2024, mips_measure: COST_ACOPD_1}
    given:
      - input: ref('int_input_period')
        rows: [{as_of_date: 2025-12-31}]
      - input: ref('int_mips_window_pieces')
        format: csv
        rows: |
          person_id,tin,window_start_date,piece_start_date,piece_end_date
          ends_in_2023,A,2023-01-01,2023-01-01,2023-12-31
          remainder_of_1,A,2022-06-01,2024-01-01,2024-01-01
          remainder_of_364,A,2022-06-01,2024-01-01,2024-12-29
          remainder_of_365,A,2022-06-01,2024-01-01,2024-12-30
          leap_year,B,2022-06-01,2024-01-01,2024-12-31
          ends_in_2025,A,2024-01-03,2024-01-03,2025-01-01
    expect:
      format: csv
      rows: |
        person_id,tin,episode_kind,episode_start_date,episode_days,assigned_days
        remainder_of_1,A,overlapping_remainder,2023-01-02,365,1
        remainder_of_364,A,overlapping_remainder,2023-12-31,365,364
        remainder_of_365,A,continuing_year,2024-01-01,365,365
        leap_year,B,continuing_year,2024-01-01,366,366

  - name: mips_b_a_sub_group_takes_85_percent_of_the_diagnoses
    description: Appendix B, figure B-1. Each id counts asthma and COPD claims. All have bronchitis too, which is ignored.
    model: int_mips_sub_groups
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - &share
        input: ref('int_mips_parameters')
        rows: [{sub_group_share: 0.85}]
      - &sub_groups
        input: ref('mips_sub_groups')
        format: csv
        rows: |
          sub_group,list_name
          asthma,mips_asthma_diagnosis
          copd,mips_copd_diagnosis
          both,
      - &lists
        input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          mips_asthma_diagnosis,icd10cm,J4540
          mips_copd_diagnosis,icd10cm,J449
          mips_bronchitis_category,icd10cm,J40
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          person_id,episode_start_date,episode_end_date
          9_and_1,2023-01-01,2023-12-31
          17_and_3,2023-01-01,2023-12-31
          21_and_4,2023-01-01,2023-12-31
          4_and_21,2023-01-01,2023-12-31
          3_and_17,2023-01-01,2023-12-31
      - input: ref('int_medical_claims')
        format: sql
        rows: |
          select
              100 * patient + n as claim_key, person_id, date '2023-06-01' as claim_start_date,
              date '2023-06-01' as claim_end_date, '' as drg_system, '' as drg_code, '' as bill_type_code
          from (values (1, '9_and_1'), (2, '17_and_3'), (3, '21_and_4'), (4, '4_and_21'), (5, '3_and_17'))
              as patients (patient, person_id)
          cross join generate_series(1, 30) as numbers (n)
      - input: ref('int_claim_diagnoses')
        format: sql
        rows: |
          select
              100 * patient + n as claim_key, 'icd10cm' as code_system, true as is_on_header,
              case when n <= asthma then 'J4540' when n <= asthma + copd then 'J449' else 'J40' end as code
          from (values (1, 9, 1), (2, 17, 3), (3, 21, 4), (4, 4, 21), (5, 3, 17)) as patients (patient, asthma, copd)
          cross join generate_series(1, 30) as numbers (n)
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,sub_group
        9_and_1,asthma
        17_and_3,asthma
        21_and_4,both
        4_and_21,both
        3_and_17,copd

  - name: mips_b_diagnoses_count_from_the_earliest_start_to_the_latest_end
    description: Appendix B. Each patient has one COPD claim. With no diagnosis in the period, they fit neither condition.
    model: int_mips_sub_groups
    overrides: *shipped
    given:
      - *share
      - *sub_groups
      - *lists
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          person_id,episode_start_date,episode_end_date
          day_before,2023-01-01,2023-12-31
          first_day,2022-07-01,2023-06-30
          first_day,2023-01-01,2023-12-31
          last_day,2022-07-01,2023-06-30
          last_day,2023-01-01,2023-12-31
          day_after,2023-01-01,2023-12-31
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,person_id,claim_start_date,claim_end_date
          1,day_before,2022-12-31,2022-12-31
          2,first_day,2022-06-25,2022-07-01
          3,last_day,2023-12-31,2024-01-05
          4,day_after,2024-01-01,2024-01-01
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code
          1,icd10cm,J449
          2,icd10cm,J449
          3,icd10cm,J449
          4,icd10cm,J449
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,sub_group
        day_before,both
        first_day,copd
        last_day,copd
        day_after,both
