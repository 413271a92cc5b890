unit_tests:
  - name: ohio_4_4_fee_for_service_costs_the_allowed_amount_and_managed_care_the_paid
    description: 4.4. Fills have negative keys. Only a third-party amount above zero is liability (4.6).
    model: int_ohio_lines
    overrides: &variables
      vars: {ohio_payer_types: [medicaid], period_start_date: "2023-01-01"}
    given:
      - &patient
        input: ref('int_ohio_windows')
        rows: [{condition: asthma, person_id: patient}]
      - input: ref('int_ohio_claims')
        format: csv
        rows: |
          condition,person_id,claim_key,is_managed_care,is_other_payer
          asthma,patient,1,false,false
          asthma,patient,2,true,false
          asthma,patient,3,false,true
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,line_key,allowed_amount,paid_amount,third_party_amount
          1,1,100,80,0.01
          2,2,100,80,0
          2,3,100,0,0
          3,4,100,80,0
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,line_key,is_managed_care,allowed_amount,paid_amount,payer_type
          patient,1,false,10,8,medicaid
          patient,2,true,10,8,medicaid
          patient,3,false,10,8,commercial
      - {input: ref('int_ohio_hospitalization_claims'), rows: []}
      - &no_codes {input: ref('int_ohio_code_roles'), rows: []}
    expect:
      format: csv
      rows: |
        line_key,line_amount,has_third_party_amount,is_other_payer,is_managed_care
        1,100,true,false,false
        2,80,false,false,true
        3,0,false,false,true
        4,100,false,true,false
        -1,10,false,false,false
        -2,8,false,false,true
        -3,10,false,true,false

  - name: ohio_4_3_a_lines_procedure_place_or_drug_is_read_against_its_lists
    description: 4.3, 4.6 and 4.7. Line 5 is on COPD's list alone. The first two fills are one pharmacy claim.
    model: int_ohio_lines
    overrides: *variables
    given:
      - *patient
      - {input: ref('int_ohio_hospitalization_claims'), rows: []}
      - {input: ref('int_ohio_claims'), rows: [{condition: asthma, person_id: patient, claim_key: 1}]}
      - input: ref('int_ohio_code_roles')
        format: csv
        rows: |
          condition,list_role,code_system,code
          asthma,included_procedures,hcpcs,94010
          asthma,excluded_transportation,hcpcs,A0427
          asthma,follow_up_visit,hcpcs,99213
          asthma,smoking_cessation,hcpcs,99406
          copd,included_procedures,hcpcs,85025
          asthma,fqhc_rhc,place_of_service,50
          asthma,included_medications,drug,albuterol
          asthma,included_medications,drug,budesonide
          asthma,controller_medication,drug,budesonide
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,line_key,hcpcs_code,place_of_service_code
          1,1,94010,11
          1,2,A0427,41
          1,3,99213,50
          1,4,99406,11
          1,5,85025,
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,claim_id,line_key,drug_key
          patient,A,1,albuterol
          patient,A,2,lisinopril
          patient,B,3,budesonide
    expect:
      format: csv
      rows: |
        line_key,claim_key,has_included_procedures,has_excluded_transportation,has_follow_up_visit,has_smoking_cessation,is_from_fqhc_or_rhc,has_included_medications,has_controller_medication
        1,1,true,false,false,false,false,false,false
        2,1,false,true,false,false,false,false,false
        3,1,false,false,true,false,true,false,false
        4,1,false,false,false,true,false,false,false
        5,1,false,false,false,false,false,false,false
        -1,-1,false,false,false,false,false,true,false
        -2,-1,false,false,false,false,false,false,false
        -3,-3,false,false,false,false,false,true,true

  - name: ohio_4_2_an_inpatient_line_takes_the_dates_of_its_hospitalization
    description: 4.2. For the ICU rule (4.6) a line's days are its to-date less its from-date, or its units if it has no dates.
    model: int_ohio_lines
    overrides: *variables
    given:
      - *patient
      - *no_codes
      - input: ref('int_ohio_claims')
        format: csv
        rows: |
          condition,person_id,claim_key,claim_type
          asthma,patient,1,inpatient
          asthma,patient,2,outpatient
      - input: ref('int_ohio_hospitalization_claims')
        format: csv
        rows: |
          condition,claim_key,hospitalization_start_date,hospitalization_end_date
          asthma,1,2023-03-01,2023-03-20
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,line_key,line_start_date,line_end_date,has_own_dates,service_unit_quantity
          1,1,2023-03-06,2023-03-09,true,9
          1,2,2023-03-06,2023-03-16,false,4
          2,3,2023-03-06,2023-03-07,true,1
      - input: ref('int_pharmacy_claim_lines')
        rows: [{person_id: patient, line_key: 1, dispensing_date: 2023-03-08}]
    expect:
      format: csv
      rows: |
        line_key,claim_type,from_date,to_date,line_days
        1,inpatient,2023-03-01,2023-03-20,3
        2,inpatient,2023-03-01,2023-03-20,4
        3,outpatient,2023-03-06,2023-03-07,1
        -1,pharmacy,2023-03-08,2023-03-08,

  - name: ohio_4_4_a_header_paid_stay_costs_its_drg_base_and_outlier_payments
    description: >-
      4.4. They count once a claim. Normalizing scales the base alone, by 5,000 for asthma or 6,000 for COPD over the
      hospital's rate.
    model: int_ohio_episode_lines
    given:
      - input: ref('int_ohio_base_rates')
        rows: [{condition: asthma, normalized_base_rate: 5000}, {condition: copd, normalized_base_rate: 6000}]
      - input: ref('int_providers')
        rows: [{provider_id: rate_4000, drg_base_rate: 4000}, {provider_id: rate_10000, drg_base_rate: 10000}]
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,claim_type,is_drg_paid,drg_base_amount,drg_outlier_amount,billing_provider_id
          asthma,1,inpatient,true,3000,700,rate_4000
          copd,2,inpatient,true,3000,,rate_10000
          asthma,3,inpatient,true,3000,,no_rate
          asthma,4,inpatient,true,,,rate_4000
          asthma,5,inpatient,false,3000,,rate_4000
          asthma,6,inpatient,true,3000,,rate_4000
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,condition,claim_key,line_key
          two_lines,asthma,1,1
          two_lines,asthma,1,2
          dear_hospital,copd,2,3
          no_base_rate,asthma,3,4
          no_base_payment,asthma,4,5
          detail_paid,asthma,5,6
          excluded,asthma,6,7
      - input: ref('int_ohio_line_rules')
        format: csv
        rows: |
          episode_id,line_key,line_amount,is_included
          two_lines,1,1000,true
          two_lines,2,200,true
          dear_hospital,3,1000,true
          no_base_rate,4,1000,true
          no_base_payment,5,1000,true
          detail_paid,6,1000,true
          excluded,7,1000,false
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          line_key,claim_line_number
          1,1
          2,2
          3,1
          4,1
          5,1
          6,1
          7,1
    expect:
      format: csv
      rows: |
        episode_id,line_key,included_amount,normalized_amount,lacks_base_rate
        two_lines,1,3700,4450,false
        two_lines,2,0,0,false
        dear_hospital,3,3000,1800,false
        no_base_rate,4,3000,3000,true
        no_base_payment,5,1000,1000,false
        detail_paid,6,1000,1000,false
        excluded,7,0,0,false

  - name: ohio_2_3_4_the_normalized_base_rate_is_the_mean_over_drg_paid_claims
    description: 2.3.4. Only the first three claims count, as (4,000 + 4,000 + 10,000) / 3. COPD's rate is the user's.
    model: int_ohio_base_rates
    overrides: *variables
    given:
      - *no_codes
      - {input: ref('int_enrolment_spans'), rows: []}
      - input: ref('int_ohio_parameters')
        rows: [{condition: asthma}, {condition: copd, normalized_base_rate: 5000}]
      - input: ref('int_ohio_baseline')
        rows: [{start_date: 2022-01-01, end_date: 2022-12-31, is_covered: true}]
      - &base_rates
        input: ref('int_providers')
        format: csv
        rows: |
          provider_id,drg_base_rate
          rate_4000,4000
          rate_10000,10000
          rate_0,0
      - &stays
        input: ref('int_medical_claims')
        format: csv
        rows: |
          billing_provider_id,care_setting,is_drg_paid,payer_type,discharge_date
          rate_4000,inpatient,true,medicaid,2022-01-01
          rate_4000,inpatient,true,medicaid,2022-06-01
          rate_10000,inpatient,true,medicaid,2022-12-31
          rate_10000,inpatient,true,medicaid,2021-12-31
          rate_10000,inpatient,true,medicaid,2023-01-01
          rate_10000,inpatient,false,medicaid,2022-06-01
          rate_10000,outpatient,true,medicaid,2022-06-01
          rate_10000,inpatient,true,commercial,2022-06-01
          rate_0,inpatient,true,medicaid,2022-06-01
    expect:
      format: csv
      rows: |
        condition,normalized_base_rate
        asthma,6000
        copd,5000

  - name: ohio_2_3_4_without_a_covered_baseline_the_base_rate_is_the_periods
    description: 2.3.4, by our own method. Of the same claims, one is discharged in the period.
    model: int_ohio_base_rates
    overrides: *variables
    given:
      - *no_codes
      - *base_rates
      - *stays
      - {input: ref('int_enrolment_spans'), rows: []}
      - {input: ref('int_ohio_parameters'), rows: [{condition: asthma}]}
      - input: ref('int_ohio_baseline')
        rows: [{start_date: 2022-01-01, end_date: 2022-12-31, is_covered: false}]
    expect:
      rows: [{normalized_base_rate: 10000}]

  - name: ohio_4_4_spend_is_broken_out_by_line_and_counts_by_claim
    description: 4.3 and 4.4. A claim counts once if any of its lines is included, in the window to which the whole claim is assigned.
    model: int_ohio_episode_spend
    given:
      - input: ref('int_ohio_episodes')
        rows: [{episode_id: two_claims}, {episode_id: in_both_windows}, {episode_id: partly_before}, {episode_id: none_included}]
      - input: ref('int_ohio_placed_claims')
        format: csv
        rows: |
          episode_id,claim_key,claim_type,episode_window
          two_claims,1,inpatient,trigger
          two_claims,2,pharmacy,post_trigger
          in_both_windows,3,professional,post_trigger
          partly_before,4,outpatient,
          none_included,5,pharmacy,post_trigger
      - input: ref('int_ohio_episode_lines')
        format: csv
        rows: |
          episode_id,claim_key,claim_type,episode_window,is_included,included_amount,normalized_amount
          two_claims,1,inpatient,trigger,true,3000,3750
          two_claims,2,pharmacy,post_trigger,true,10,10
          two_claims,2,pharmacy,post_trigger,true,20,20
          in_both_windows,3,professional,trigger,true,100,100
          in_both_windows,3,professional,post_trigger,false,0,0
          partly_before,4,outpatient,trigger,true,500,500
          none_included,5,pharmacy,post_trigger,false,0,0
    expect:
      format: csv
      rows: |
        episode_id,claim_count,claim_count_trigger,claim_count_post_trigger,claim_count_pharmacy,spend,spend_trigger,spend_inpatient,spend_post_trigger_pharmacy,normalized_spend
        two_claims,2,1,1,1,3030,3000,3000,30,3780
        in_both_windows,1,0,1,0,100,100,0,0,100
        partly_before,1,0,0,0,500,500,0,0,500
        none_included,0,0,0,0,0,0,0,0,0
