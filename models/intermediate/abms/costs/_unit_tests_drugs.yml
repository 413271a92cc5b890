anchors:
  - &year_2008
    vars: {period_start_date: "2008-01-01"}
    macros: {respiratory_episodes.config_files: {}}
  - &patient {input: ref('int_abms_episodes'), rows: [{episode_id: episode, person_id: p}]}
  - &gap_of_7_days {input: ref('int_abms_parameters'), rows: [{course_gap_days: 7}]}
  - &drugs
    input: ref('int_drug_matches')
    format: csv
    rows: |
      drug_key,list_name
      albuterol,abms_related_medication
      amoxicillin,abms_course_antibiotic
      azithromycin,abms_course_antibiotic
      omeprazole,abms_course_proton_pump_inhibitor
      flonase,abms_course_intranasal_steroid
      depot_steroid,abms_course_steroid
  - &no_lines {input: ref('int_medical_claim_lines'), rows: []}
  - &no_code_matches {input: ref('int_code_matches'), rows: []}
  - &no_courses {input: ref('int_abms_course_lines'), rows: []}
  - &no_user_prices {input: ref('abms_drug_prices'), rows: []}
  - &two_dollars_a_day {input: ref('int_abms_drug_prices'), rows: [{ndc_code: "00173068220", price_per_day: 2}]}

unit_tests:
  - name: abms_2_a_fill_is_related_by_its_drug_or_as_a_short_course
    description: Section 2 and table D2. An asthma drug has no limit on its course.
    model: int_abms_fill_lines
    overrides: *year_2008
    given:
      - *patient
      - *drugs
      - *two_dollars_a_day
      - *no_user_prices
      - input: ref('int_abms_course_lines')
        format: csv
        rows: |
          source,line_key,short_course
          pharmacy,4,antibiotic
          pharmacy,5,
          medical,6,antibiotic
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          line_key,person_id,drug_key,dispensing_date,days_supply,allowed_amount,paid_amount,has_cost
          1,p,albuterol,2008-03-01,120,30,30,true
          2,p,albuterol,2008-03-01,30,30,0,true
          3,p,albuterol,2008-03-01,30,0,0,true
          4,p,amoxicillin,2008-03-01,10,30,30,true
          5,p,amoxicillin,2008-06-01,30,30,30,true
          6,p,lisinopril,2008-03-01,30,30,30,true
    expect:
      format: csv
      rows: |
        line_key,rule
        1,related_medication
        2,related_medication
        3,no_positive_payment
        4,short_course_antibiotic
        5,course_too_long
        6,unrelated

  - name: abms_2_a_short_course_is_under_3_weeks_or_up_to_3_months
    description: >-
      Section 2, table D2's footnotes. Antibiotics may last 20 days, and the other classes 92. Each class has its own
      course.
    model: int_abms_course_lines
    overrides: *year_2008
    given:
      - *patient
      - *gap_of_7_days
      - *drugs
      - *no_lines
      - *no_code_matches
      - input: ref('abms_short_courses')
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          line_key,person_id,drug_key,dispensing_date,days_supply,paid_amount
          1,p,amoxicillin,2008-01-01,20,30
          2,p,amoxicillin,2008-07-01,21,30
          3,p,omeprazole,2008-01-01,92,30
          4,p,omeprazole,2008-07-01,93,30
          5,p,flonase,2008-01-01,92,30
          6,p,flonase,2008-07-01,93,30
          7,p,depot_steroid,2008-01-01,92,30
          8,p,depot_steroid,2008-07-01,93,30
          9,p,albuterol,2008-01-01,10,30
    expect:
      format: csv
      rows: |
        line_key,short_course
        1,antibiotic
        2,
        3,proton_pump_inhibitor
        4,
        5,intranasal_steroid
        6,
        7,steroid
        8,

  - name: abms_2_treatment_is_consecutive_across_7_uncovered_days
    description: >-
      Section 2, table D2's footnotes. A course of one class lasts from its first day to its last, in whichever year
      they lie.
    model: int_abms_course_lines
    overrides: *year_2008
    given:
      - *patient
      - *gap_of_7_days
      - *drugs
      - *no_lines
      - *no_code_matches
      - input: ref('abms_short_courses')
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,drug_key,dispensing_date,days_supply,allowed_amount,paid_amount,has_cost
          gap_7_over_new_year,11,p,amoxicillin,2007-12-15,10,30,30,true
          gap_7_over_new_year,12,p,azithromycin,2008-01-01,4,30,0,true
          gap_7_in_20_days,21,p,amoxicillin,2008-03-01,10,30,30,true
          gap_7_in_20_days,22,p,amoxicillin,2008-03-18,3,30,30,true
          gap_8,31,p,amoxicillin,2008-05-01,10,30,30,true
          gap_8,32,p,amoxicillin,2008-05-19,20,30,30,true
          two_at_once,41,p,amoxicillin,2008-07-01,14,30,30,true
          two_at_once,42,p,azithromycin,2008-07-01,14,30,30,true
          second_is_free,51,p,amoxicillin,2008-09-01,14,30,30,true
          second_is_free,52,p,amoxicillin,2008-09-15,7,0,0,true
          short_inside_long,61,p,amoxicillin,2008-11-01,18,30,30,true
          short_inside_long,62,p,azithromycin,2008-11-02,1,30,30,true
          short_inside_long,63,p,azithromycin,2008-11-21,1,30,30,true
    expect:
      format: csv
      rows: |
        line_key,short_course
        11,
        12,
        21,antibiotic
        22,antibiotic
        31,antibiotic
        32,antibiotic
        41,antibiotic
        42,antibiotic
        51,antibiotic
        61,
        62,
        63,

  - name: abms_2_an_injection_is_one_day_of_a_course
    description: Section 2, table D2's HCPCS codes. Each injection follows a 14-day fill from the first of its month.
    model: int_abms_course_lines
    overrides: *year_2008
    given:
      - *patient
      - *gap_of_7_days
      - *drugs
      - input: ref('abms_short_courses')
      - {input: ref('int_code_matches'), rows: [{list_name: abms_course_antibiotic, code_system: hcpcs, code: J0696}]}
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          line_key,person_id,drug_key,dispensing_date,days_supply,paid_amount
          1,p,amoxicillin,2008-03-01,14,30
          2,p,amoxicillin,2008-05-01,14,30
          3,p,amoxicillin,2008-07-01,14,30
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,hcpcs_code,line_start_date,allowed_amount,paid_amount
          day_20,1,p,J0696,2008-03-20,30,30
          day_21,2,p,J0696,2008-05-21,30,0
          day_21_free,3,p,J0696,2008-07-21,0,0
    expect:
      format: csv
      rows: |
        source,line_key,short_course
        pharmacy,1,antibiotic
        medical,1,antibiotic
        pharmacy,2,
        medical,2,
        pharmacy,3,antibiotic

  - name: abms_3_example_of_a_fill_on_15_december_has_13_days_in_the_next_year
    description: >-
      Section 3, pharmacy steps 1, 3 and 5, at $2 a day. Of 30 days from 3 December one lies in 2008, and from 2
      December none.
    model: int_abms_fill_lines
    overrides: *year_2008
    given:
      - *patient
      - *drugs
      - *two_dollars_a_day
      - *no_user_prices
      - *no_courses
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          dispensing_date,days_supply,person_id,ndc_code,paid_amount
          2007-12-15,30,p,00173068220,99
          2007-12-03,30,p,00173068220,99
          2007-12-02,30,p,00173068220,99
    expect:
      format: csv
      rows: |
        dispensing_date,standard_cost
        2007-12-15,26
        2007-12-03,2

  - name: abms_3_example_of_a_fill_on_20_december_has_12_days_in_its_year
    description: Section 3, pharmacy steps 1, 3 and 5, at $2 a day. 31 December counts.
    model: int_abms_fill_lines
    overrides: *year_2008
    given:
      - *patient
      - *drugs
      - *two_dollars_a_day
      - *no_user_prices
      - *no_courses
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          dispensing_date,days_supply,person_id,ndc_code,paid_amount
          2008-12-20,30,p,00173068220,99
          2008-12-31,30,p,00173068220,99
          2009-01-01,30,p,00173068220,99
    expect:
      format: csv
      rows: |
        dispensing_date,standard_cost
        2008-12-20,24
        2008-12-31,2

  - name: abms_3_pharmacy_step_2_a_fill_without_days_or_a_price_costs_its_own_amount
    description: >-
      Section 3, pharmacy steps 2 and 5. The user's price comes before the derived one. Fill 6 has 10 of its 50 days in
      the year.
    model: int_abms_fill_lines
    overrides: *year_2008
    given:
      - *patient
      - *drugs
      - *no_courses
      - {input: ref('abms_drug_prices'), rows: [{ndc_code: "00173068201", price_per_day: 2.5}]}
      - input: ref('int_abms_drug_prices')
        rows: [{ndc_code: "00173068201", price_per_day: 2}, {ndc_code: "00173068202", price_per_day: 3}]
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          claim_id,line_key,person_id,ndc_code,dispensing_date,days_supply,allowed_amount,paid_amount
          users_price,1,p,00173068201,2008-06-01,30,55,30
          unpaid,2,p,00173068202,2008-06-01,10,25,0
          no_days,3,p,00173068201,2008-06-01,,99,77.77
          zero_days,4,p,00173068202,2008-06-01,0,99,55.55
          no_days_unpaid,5,p,00173068202,2008-06-01,,25,0
          no_price,6,p,00173068203,2008-12-22,50,25,0
    expect:
      format: csv
      rows: |
        line_key,standard_cost,price_source
        1,75,user
        2,30,derived
        3,77.77,paid
        4,55.55,paid
        5,25,allowed
        6,5,allowed
