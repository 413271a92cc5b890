unit_tests:
  - name: mips_1_8_people_of_other_payer_types_are_left_out
    description: Section 1.8. Only someone whose enrolment is all of other payer types is left out.
    model: int_mips_other_payer_people
    overrides: &medicare
      vars: {mips_payer_types: [medicare]}
    given:
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,payer_type
          medicare,medicare
          medicaid,medicaid
          dual,medicare
          dual,medicaid
          unknown,
    expect:
      rows: [{person_id: medicaid}]

  - name: mips_4_1_a_paid_clinician_line_with_a_listed_code_qualifies
    description: Section 4.1. Every line has an asthma diagnosis. Only the visit's code can trigger.
    model: int_mips_qualifying_lines
    overrides: *medicare
    given:
      - &lists
        input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          mips_trigger_service,hcpcs,99204
          mips_confirming_service,hcpcs,94620
          mips_trigger_diagnosis,icd10cm,J4540
          mips_inpatient_evaluation,hcpcs,99223
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,care_setting,tin,payer_type,standardized_amount,hcpcs_code,diagnosis_system,line_diagnosis_code
          visit,professional,A,medicare,100,99204,icd10cm,J4540
          test,professional,A,medicare,100,94620,icd10cm,J4540
          hospital_visit,professional,A,medicare,100,99223,icd10cm,J4540
          facility,outpatient,A,medicare,100,99204,icd10cm,J4540
          supplier,dme,A,medicare,100,99204,icd10cm,J4540
          no_tin,professional,,medicare,100,99204,icd10cm,J4540
          one_cent,professional,A,medicare,0.01,99204,icd10cm,J4540
          unpaid,professional,A,medicare,0,99204,icd10cm,J4540
          negative,professional,A,medicare,-70,99204,icd10cm,J4540
          paid_by_medicaid,professional,A,medicaid,100,99204,icd10cm,J4540
          left_out,professional,A,,100,99204,icd10cm,J4540
      - input: ref('int_mips_other_payer_people')
        rows: [{person_id: left_out}]
      - {input: ref('int_claim_diagnoses'), rows: []}
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claims'), rows: []}
    expect:
      format: csv
      rows: |
        person_id,is_trigger_code
        visit,true
        test,false
        one_cent,true

  - name: mips_4_1_the_diagnosis_is_on_the_line_or_the_header
    description: Section 4.1. A diagnosis that only another line of the claim carries does not count.
    model: int_mips_qualifying_lines
    overrides: *medicare
    given:
      - *lists
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,claim_key,care_setting,tin,standardized_amount,hcpcs_code,diagnosis_system,line_diagnosis_code
          on_line,1,professional,A,100,99204,icd10cm,J4540
          on_header,2,professional,A,100,99204,icd10cm,I10
          on_another_line,3,professional,A,100,99204,icd10cm,I10
          nowhere,4,professional,A,100,99204,icd10cm,I10
      - input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code,is_on_header
          1,icd10cm,J4540,false
          2,icd10cm,J4540,true
          3,icd10cm,J4540,false
          4,icd10cm,I10,true
      - {input: ref('int_mips_other_payer_people'), rows: []}
      - {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claims'), rows: []}
    expect:
      rows: [{person_id: on_line}, {person_id: on_header}]

  - name: mips_4_1_another_claim_confirms_within_1_to_180_days
    description: Section 4.1, figure 1. A visit needs a later claim from the same TIN.
    model: int_mips_trigger_events
    given:
      - input: ref('int_mips_parameters')
        rows: [{confirmation_days: 180, same_day_confirmation: false}]
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,claim_key,service_date,is_trigger_code
          day_0,A,1,2022-01-01,true
          day_0,A,2,2022-01-01,false
          day_1,A,3,2022-01-01,true
          day_1,A,4,2022-01-02,false
          day_180,A,5,2022-01-01,true
          day_180,A,6,2022-06-30,false
          day_181,A,7,2022-01-01,true
          day_181,A,8,2022-07-01,false
          same_claim,A,9,2022-01-01,true
          same_claim,A,9,2022-01-05,true
          other_tin,A,10,2022-01-01,true
          other_tin,B,11,2022-01-05,true
          test_first,A,12,2022-01-01,false
          test_first,A,13,2022-01-05,true
          second_visit,A,14,2021-07-04,true
          second_visit,A,15,2022-01-01,true
          second_visit,A,16,2022-01-21,false
          second_visit,A,17,2022-02-01,false
    expect:
      format: csv
      rows: |
        person_id,trigger_date,confirming_date
        day_1,2022-01-01,2022-01-02
        day_180,2022-01-01,2022-06-30
        second_visit,2022-01-01,2022-01-21

  - name: mips_4_1_same_day_confirmation_admits_day_0
    description: Section 4.1, with the parameter switched on. It still takes two claims, and one of them a visit.
    model: int_mips_trigger_events
    given:
      - input: ref('int_mips_parameters')
        rows: [{confirmation_days: 180, same_day_confirmation: true}]
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,claim_key,service_date,is_trigger_code
          two_visits,A,1,2022-01-01,true
          two_visits,A,2,2022-01-01,true
          visit_and_test,A,3,2022-01-01,true
          visit_and_test,A,4,2022-01-01,false
          two_tests,A,5,2022-01-01,false
          two_tests,A,6,2022-01-01,false
          one_claim,A,7,2022-01-01,true
          one_claim,A,7,2022-01-01,false
    expect:
      format: csv
      rows: |
        person_id,trigger_date,confirming_date
        two_visits,2022-01-01,2022-01-01
        visit_and_test,2022-01-01,2022-01-01

  - name: mips_4_2_reaffirming_claims_extend_the_window
    description: Section 4.2. Figure 2's 27 months, figure A-2's pair, figure A-3's 500 days, and the window's last day.
    model: int_mips_candidate_windows
    given:
      - input: ref('int_mips_trigger_events')
        format: csv
        rows: |
          person_id,tin,trigger_date,confirming_date
          figure_2,A,2021-01-01,2021-02-01
          figure_a2,A,2021-03-01,2021-04-01
          figure_a3,A,2021-03-01,2021-04-01
          last_day,A,2021-01-01,2021-02-01
          day_after,A,2021-01-01,2021-02-01
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,service_date
          figure_2,A,2021-01-01
          figure_2,A,2021-02-01
          figure_2,A,2021-07-01
          figure_2,A,2022-04-01
          figure_a2,A,2021-03-01
          figure_a2,A,2021-04-01
          figure_a3,A,2021-03-01
          figure_a3,A,2021-04-01
          figure_a3,A,2021-07-14
          last_day,A,2021-01-01
          last_day,A,2021-02-01
          last_day,A,2021-12-31
          day_after,A,2021-01-01
          day_after,A,2021-02-01
          day_after,A,2022-01-01
    expect:
      format: csv
      rows: |
        person_id,window_start_date,window_end_date
        figure_2,2021-01-01,2023-03-31
        figure_a2,2021-03-01,2022-02-28
        figure_a3,2021-03-01,2022-07-13
        last_day,2021-01-01,2022-12-30
        day_after,2021-01-01,2021-12-31

  - name: mips_4_2_only_a_later_claim_of_the_same_tin_in_the_open_window_reaffirms
    description: Section 4.2. A claim on 1 April 2021 keeps the window open to 31 March 2022.
    model: int_mips_candidate_windows
    given:
      - input: ref('int_mips_trigger_events')
        format: csv
        rows: |
          person_id,tin,trigger_date,confirming_date
          on_confirming_day,A,2021-01-01,2021-02-01
          a_day_later,A,2021-01-01,2021-02-01
          other_tin,A,2021-01-01,2021-02-01
          extension_last_day,A,2021-01-01,2021-02-01
          extension_day_after,A,2021-01-01,2021-02-01
      - input: ref('int_mips_qualifying_lines')
        format: csv
        rows: |
          person_id,tin,service_date
          on_confirming_day,A,2021-02-01
          on_confirming_day,A,2021-02-01
          a_day_later,A,2021-02-01
          a_day_later,A,2021-02-02
          other_tin,A,2021-02-01
          other_tin,B,2021-04-01
          extension_last_day,A,2021-02-01
          extension_last_day,A,2021-04-01
          extension_last_day,A,2022-03-31
          extension_day_after,A,2021-02-01
          extension_day_after,A,2021-04-01
          extension_day_after,A,2022-04-01
    expect:
      format: csv
      rows: |
        person_id,window_end_date
        on_confirming_day,2021-12-31
        a_day_later,2022-02-01
        other_tin,2021-12-31
        extension_last_day,2023-03-30
        extension_day_after,2022-03-31

  - name: mips_4_2_a_window_opens_only_after_the_last_one_ends
    description: Section 4.2. A trigger event on the last day opens nothing, one a day later does, and each TIN has its own.
    model: int_mips_attribution_windows
    given:
      - input: ref('int_mips_candidate_windows')
        format: csv
        rows: |
          person_id,tin,window_start_date,window_end_date
          patient,A,2020-01-01,2020-12-30
          patient,A,2020-12-30,2022-06-01
          patient,A,2020-12-31,2021-12-30
          patient,A,2022-03-01,2023-02-28
          patient,B,2020-06-01,2021-05-31
    expect:
      format: csv
      rows: |
        tin,window_start_date
        A,2020-01-01
        A,2020-12-31
        A,2022-03-01
        B,2020-06-01
