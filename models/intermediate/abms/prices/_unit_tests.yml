anchors:
  - &no_unit_limits {input: ref('int_abms_unit_limits'), rows: []}
  - &no_paid_claims {input: ref('stg_medical_claim_lines'), rows: []}

unit_tests:
  - name: abms_3_pharmacy_step_4_the_price_is_total_payment_over_total_supply
    description: >-
      Section 3, pharmacy step 4. Of the paid fills that reach into 2007, NDC A has $360 for 120 days. The allowed
      amount serves where paid is blank.
    model: int_abms_drug_prices
    given:
      - {input: ref('int_abms_parameters'), rows: [{year_start_date: 2007-01-01, year_end_date: 2007-12-31}]}
      - input: ref('stg_pharmacy_claim_lines')
        format: csv
        rows: |
          claim_id,ndc_code,dispensing_date,days_supply,allowed_amount,paid_amount
          ends_a_day_early,A,2006-12-02,30,9999,9999
          ends_on_the_first_day,A,2006-12-03,30,55,30
          starts_on_the_last_day,A,2007-12-31,90,355,330
          starts_a_day_late,A,2008-01-01,30,9999,9999
          paid_nothing,A,2007-06-01,30,9999,0
          zero_days,A,2007-06-01,0,9999,9999
          no_days,A,2007-06-01,,9999,9999
          paid_is_blank,B,2007-06-01,30,60,
    expect:
      rows: [{ndc_code: A, price_per_day: 3}, {ndc_code: B, price_per_day: 2}]

  - name: abms_3_other_step_1_the_years_lines_outside_stays_set_prices
    description: >-
      Section 3, other steps 1 and 2. A line is known by its procedure, or else its revenue code, and by its first
      modifier.
    model: int_abms_year_services
    overrides:
      vars: {period_start_date: "2007-01-01"}
    given:
      - input: ref('int_medical_claim_lines')
        rows: [{line_key: 2, care_setting: outpatient}, {line_key: 5, care_setting: inpatient}, {line_key: 6, care_setting: snf}]
      - input: ref('stg_medical_claim_lines')
        format: csv
        rows: |
          claim_id,row_key,line_start_date,hcpcs_code,revenue_center_code,hcpcs_modifiers
          day_early,1,2006-12-31,94060,,26
          first_day,2,2007-01-01,94060,0460,26|59
          last_day,3,2007-12-31,,0250,TC
          day_late,4,2008-01-01,94060,,26
          in_hospital,5,2007-06-01,94060,0460,26
          in_nursing_facility,6,2007-06-01,94060,0460,26
    expect:
      format: csv
      rows: |
        claim_id,service_code,modifier
        first_day,94060,26
        last_day,0250,TC

  - name: abms_3_other_step_3_the_price_is_the_mean_payment_for_a_code_and_modifier
    description: >-
      Section 3, other step 3. A line paid nothing sets no price. Units do not matter, since these are not drugs.
    model: int_abms_service_prices
    given:
      - *no_unit_limits
      - *no_paid_claims
      - input: ref('int_abms_year_services')
        format: csv
        rows: |
          service_code,modifier,service_unit_quantity,allowed_amount,paid_amount
          94060,TC,1,65,40
          94060,TC,1,85,60
          94060,TC,30,225,200
          94060,TC,1,9999,0
          94060,26,1,35,10
          94200,26,1,25,0
    expect:
      format: csv
      rows: |
        service_code,modifier,is_per_unit,price
        94060,TC,false,100
        94060,26,false,10

  - name: abms_3_other_step_3_the_allowed_amount_serves_only_on_a_claim_with_no_payment
    description: >-
      Section 3, other step 3. The price is the mean of $30 paid and $50 allowed. The $9,999 lies beside a paid line.
    model: int_abms_service_prices
    given:
      - *no_unit_limits
      - {input: ref('stg_medical_claim_lines'), rows: [{person_id: patient, claim_id: partly_paid, paid_amount: 30}]}
      - input: ref('int_abms_year_services')
        format: csv
        rows: |
          person_id,claim_id,service_code,allowed_amount,paid_amount
          patient,partly_paid,94150,55,30
          patient,partly_paid,94150,9999,
          patient,no_payment,94150,50,
    expect:
      rows: [{service_code: "94150", price: 40}]

  - name: abms_3_units_are_believed_within_a_factor_of_ten_of_the_median
    description: >-
      Section 3, general step 4. The drug's positive amounts per unit are $5, $10, $30 and $900, so the median is $20.
    model: int_abms_unit_limits
    given:
      - {input: ref('int_code_matches'), rows: [{list_name: abms_administered_drug, code_system: hcpcs, code: J2357}]}
      - input: ref('int_abms_year_services')
        format: csv
        rows: |
          hcpcs_code,service_code,service_unit_quantity,allowed_amount,paid_amount
          J2357,J2357,10,50,40
          J2357,J2357,10,100,0
          J2357,J2357,10,0,300
          J2357,J2357,1,900,900
          J2357,J2357,10,0,0
          J2357,J2357,0,900,900
          95004,95004,10,50,50
    expect:
      rows: [{service_code: J2357, lowest_amount: 2, highest_amount: 200}]

  - name: abms_3_units_a_drugs_price_is_total_payment_over_believable_units
    description: >-
      Section 3, general step 4. From $1 to $100 a unit is believable, which leaves $400 for 125 units. J7611 has no
      units.
    model: int_abms_service_prices
    given:
      - *no_paid_claims
      - {input: ref('int_abms_unit_limits'), rows: [{service_code: J2357, lowest_amount: 1, highest_amount: 100}]}
      - input: ref('int_abms_year_services')
        format: csv
        rows: |
          claim_id,service_code,service_unit_quantity,allowed_amount,paid_amount
          under_the_lowest,J2357,100,99.99,99.99
          at_the_lowest,J2357,100,100,100
          usual,J2357,24,240,200
          at_the_highest,J2357,1,100,100
          over_the_highest,J2357,1,100.01,100.01
          no_units,J2357,,777,777
          paid_nothing,J2357,50,500,0
          never_in_units,J7611,,20,20
    expect:
      format: csv
      rows: |
        service_code,is_per_unit,price
        J2357,true,3.2
        J7611,false,20
