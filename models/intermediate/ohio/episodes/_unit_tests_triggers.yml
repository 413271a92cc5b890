unit_tests:
  - name: ohio_glossary_claim_types
    description: Glossary. The bill type makes long-term care, and the setting decides the rest. Claim 11 is another payer's.
    model: int_ohio_claims
    overrides: &medicaid
      vars: {ohio_payer_types: [medicaid]}
    given:
      - input: ref('int_ohio_diagnosed_people')
        rows: [{condition: asthma, person_id: patient, is_patient: true}, {condition: copd, person_id: patient, is_patient: false}]
      - input: ref('int_ohio_code_roles')
        rows: [{condition: asthma, list_role: long_term_care_bill_type, code_system: bill_type, code: "211"}]
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,care_setting,bill_type_code,payer_type
          patient,1,inpatient,111,medicaid
          patient,2,irf,111,medicaid
          patient,3,ltch,111,medicaid
          patient,4,snf,181,medicaid
          patient,5,snf,211,medicaid
          patient,6,snf,,medicaid
          patient,7,outpatient,131,medicaid
          patient,8,home_health,321,medicaid
          patient,9,professional,,medicaid
          patient,10,dme,,
          patient,11,professional,,commercial
    expect:
      format: csv
      rows: |
        claim_key,claim_type,is_other_payer
        1,inpatient,false
        2,inpatient,false
        3,inpatient,false
        4,inpatient,false
        5,long_term_care,false
        6,long_term_care,false
        7,outpatient,false
        8,outpatient,false
        9,professional,false
        10,professional,false
        11,professional,true

  - name: ohio_4_3_an_included_diagnosis_is_the_claims_primary_one
    description: 4.3. Each condition has its own list, and only asthma's has claim 1's diagnosis.
    model: int_ohio_claims
    overrides: *medicaid
    given:
      - input: ref('int_ohio_diagnosed_people')
        rows: [{condition: asthma, person_id: patient, is_patient: true}, {condition: copd, person_id: patient, is_patient: true}]
      - input: ref('int_ohio_code_roles')
        rows: [{condition: asthma, list_role: included_diagnoses, code_system: icd10cm, code: J069}]
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          person_id,claim_key,diagnosis_system,principal_diagnosis_code
          patient,1,icd10cm,J069
          patient,2,icd10cm,M545
    expect:
      format: csv
      rows: |
        condition,claim_key,has_included_diagnoses
        asthma,1,true
        asthma,2,false
        copd,1,false
        copd,2,false

  - name: ohio_4_1_a_patient_has_a_specific_diagnosis_and_medicaid
    description: 4.1. The diagnosis is on a claim's header. Someone who only ever had other cover is no patient.
    model: int_ohio_diagnosed_people
    overrides: *medicaid
    given:
      - &diagnosis_lists
        input: ref('int_ohio_lists_in_use')
        format: csv
        rows: |
          condition,list_role,list_name
          asthma,trigger_specific,asthma
          asthma,trigger_contingent,wheezing
          copd,trigger_specific,copd
      - &diagnosis_matches
        input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          asthma,icd10cm,J45901
          wheezing,icd10cm,R062
          copd,icd10cm,J441
      - &diagnoses
        input: ref('int_claim_diagnoses')
        format: csv
        rows: |
          claim_key,code_system,code,is_on_header
          1,icd10cm,J45901,true
          2,icd10cm,J441,true
          3,icd10cm,J45901,false
          4,icd10cm,R062,true
          5,icd10cm,J45901,true
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,person_id
          1,asthma_on_header
          2,copd_on_header
          3,on_a_line
          4,contingent
          5,commercial
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,payer_type
          asthma_on_header,medicaid
          asthma_on_header,commercial
          commercial,commercial
      - &no_procedures {input: ref('int_claim_procedures'), rows: []}
      - {input: ref('int_medical_claim_lines'), rows: []}
    expect:
      format: csv
      rows: |
        condition,person_id,is_patient
        asthma,asthma_on_header,true
        copd,copd_on_header,true
        asthma,commercial,false

  - name: ohio_4_1_only_a_primary_diagnosis_on_a_facility_claim_can_trigger
    description: 4.1. Each condition has its own lists. Professional and long-term care claims are not considered.
    model: int_ohio_facility_claims
    given:
      - input: ref('int_ohio_code_roles')
        format: csv
        rows: |
          condition,list_role,code_system,code
          asthma,trigger_specific,icd10cm,J45901
          asthma,trigger_contingent,icd10cm,R062
          copd,trigger_specific,icd10cm,J441
      - input: ref('int_ohio_claims')
        format: csv
        rows: |
          condition,person_id,claim_key,claim_type
          asthma,specific,1,inpatient
          asthma,contingent,2,outpatient
          asthma,other_condition,3,outpatient
          asthma,professional,4,professional
          asthma,nursing_home,5,long_term_care
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,diagnosis_system,principal_diagnosis_code
          1,icd10cm,J45901
          2,icd10cm,R062
          3,icd10cm,J441
          4,icd10cm,J45901
          5,icd10cm,J45901
    expect:
      format: csv
      rows: |
        person_id,has_trigger_specific,has_trigger_contingent
        specific,true,false
        contingent,false,true
        other_condition,false,false

  - name: ohio_4_1_a_confirming_diagnosis_is_specific_and_on_the_header
    description: 4.1. A line's diagnosis, a contingent one and the other condition's confirm nothing.
    model: int_ohio_specific_claims
    given:
      - *diagnosis_lists
      - *diagnosis_matches
      - *diagnoses
      - *no_procedures
      - {input: ref('int_medical_claims'), rows: []}
      - input: ref('int_ohio_claims')
        format: csv
        rows: |
          condition,claim_key,person_id
          asthma,1,asthma_on_header
          asthma,2,copd_on_header
          asthma,3,on_a_line
          asthma,4,contingent
    expect:
      rows: [{person_id: asthma_on_header}]

  - name: ohio_4_1_a_trigger_is_inpatient_emergency_or_observation
    description: 4.1. Claims 1 to 4 trigger. Any line's revenue code gives the location, and a HCPCS code does not.
    model: int_ohio_trigger_claims
    given:
      - &has_revenue_codes
        input: ref('int_input_presence')
        rows: [{data_element: revenue_center_code, row_count: 1}]
      - &location_lists
        input: ref('int_ohio_lists_in_use')
        format: csv
        rows: |
          condition,list_role,list_name
          asthma,location_ed,emergency
          asthma,location_observation,observation
      - &location_matches
        input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          emergency,revenue,0450
          emergency,hcpcs,99284
          observation,revenue,0762
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,person_id,claim_type,has_trigger_specific,has_trigger_contingent,is_other_payer
          asthma,1,inpatient,inpatient,true,false,false
          asthma,2,emergency,outpatient,true,false,false
          asthma,3,observation,outpatient,true,false,false
          asthma,4,emergency_on_a_later_line,outpatient,true,false,false
          asthma,5,clinic,outpatient,true,false,false
          asthma,6,emergency_hcpcs_alone,outpatient,true,false,false
          asthma,7,no_trigger_diagnosis,inpatient,false,false,false
          asthma,8,other_payer,inpatient,true,false,true
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,revenue_center_code,hcpcs_code
          2,0450,99284
          3,0762,
          4,0300,
          4,0450,
          5,0510,
          6,,99284
      - &no_confirmations {input: ref('int_ohio_specific_claims'), rows: []}
      - &confirmation_days
        input: ref('int_ohio_parameters')
        rows: [{condition: asthma, confirmation_days_before: 365, confirmation_days_after: 30}]
    expect:
      format: csv
      rows: |
        claim_key,trigger_kind
        1,specific
        2,specific
        3,specific
        4,specific

  - name: ohio_4_1_hcpcs_gives_the_location_when_the_input_has_no_revenue_codes
    description: 4.1, as we read it for such an input. The emergency visit triggers, and the clinic visit does not.
    model: int_ohio_trigger_claims
    given:
      - input: ref('int_input_presence')
        rows: [{data_element: revenue_center_code, row_count: 0}]
      - *location_lists
      - *location_matches
      - *no_confirmations
      - *confirmation_days
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,person_id,claim_type,has_trigger_specific,is_other_payer
          asthma,1,emergency,outpatient,true,false
          asthma,2,clinic,outpatient,true,false
      - input: ref('int_medical_claim_lines')
        rows: [{claim_key: 1, hcpcs_code: "99284"}, {claim_key: 2, hcpcs_code: G0463}]
    expect:
      rows: [{claim_key: 1}]

  - name: ohio_4_1_a_contingent_trigger_is_confirmed_from_365_days_before_to_30_after
    description: 4.1. Claims 1 to 3 trigger. Long-term care confirms nothing, and a clinic is no trigger location.
    model: int_ohio_trigger_claims
    given:
      - *has_revenue_codes
      - *location_lists
      - *location_matches
      - *confirmation_days
      - {input: ref('int_medical_claim_lines'), rows: []}
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,person_id,claim_type,claim_start_date,has_trigger_contingent,has_trigger_specific,is_other_payer
          asthma,1,day_minus_365,inpatient,2023-03-01,true,false,false
          asthma,2,day_0,inpatient,2023-03-01,true,false,false
          asthma,3,day_30,inpatient,2023-03-01,true,false,false
          asthma,4,day_minus_366,inpatient,2023-03-01,true,false,false
          asthma,5,day_31,inpatient,2023-03-01,true,false,false
          asthma,6,unconfirmed,inpatient,2023-03-01,true,false,false
          asthma,7,by_long_term_care,inpatient,2023-03-01,true,false,false
          asthma,8,by_copd,inpatient,2023-03-01,true,false,false
          asthma,9,clinic,outpatient,2023-03-01,true,false,false
      - input: ref('int_ohio_specific_claims')
        format: csv
        rows: |
          condition,person_id,claim_type,claim_start_date
          asthma,day_minus_365,inpatient,2022-03-01
          asthma,day_0,outpatient,2023-03-01
          asthma,day_30,professional,2023-03-31
          asthma,day_minus_366,professional,2022-02-28
          asthma,day_31,professional,2023-04-01
          asthma,by_long_term_care,long_term_care,2023-03-01
          copd,by_copd,professional,2023-03-01
          asthma,clinic,professional,2023-03-01
    expect:
      format: csv
      rows: |
        claim_key,trigger_kind
        1,contingent
        2,contingent
        3,contingent

  - name: ohio_4_1_a_visit_spans_its_lines_and_a_stay_its_hospitalization
    description: 4.1. Of a hospitalization's two trigger claims, only the first is a potential trigger.
    model: int_ohio_potential_triggers
    given:
      - input: ref('int_ohio_trigger_claims')
        rows: [{condition: asthma, claim_key: 1}, {condition: asthma, claim_key: 2}, {condition: asthma, claim_key: 3}]
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,claim_id,claim_type,claim_start_date,first_line_date,last_line_date
          asthma,1,visit,outpatient,2023-02-26,2023-03-01,2023-03-03
          asthma,2,first_hospital,inpatient,2023-06-01,2023-06-02,2023-06-03
          asthma,3,second_hospital,inpatient,2023-06-03,2023-06-03,2023-06-06
      - input: ref('int_ohio_hospitalization_claims')
        format: csv
        rows: |
          condition,claim_key,hospitalization_start_date,hospitalization_end_date,is_first_trigger_claim
          asthma,2,2023-06-01,2023-06-07,true
          asthma,3,2023-06-01,2023-06-07,false
    expect:
      format: csv
      rows: |
        claim_id,start_date,end_date
        visit,2023-03-01,2023-03-03
        first_hospital,2023-06-01,2023-06-07

  - name: ohio_4_2_of_triggers_that_start_together_the_latest_end_then_the_lowest_id_wins
    description: 4.2. Neither a stay nor a visit has priority. Ids that are numbers are compared by value.
    model: int_ohio_potential_triggers
    given:
      - input: ref('int_ohio_trigger_claims')
        format: csv
        rows: |
          condition,claim_key
          asthma,1
          asthma,2
          asthma,3
          asthma,4
          asthma,5
          asthma,6
          asthma,7
          asthma,8
          asthma,9
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,person_id,claim_id,claim_type,first_line_date,last_line_date
          asthma,1,latest_end,1,inpatient,2023-03-01,2023-03-02
          asthma,2,latest_end,9,outpatient,2023-03-01,2023-03-03
          asthma,9,latest_end,0,outpatient,2023-03-01,2023-03-01
          asthma,3,text_ids,B,outpatient,2023-03-01,2023-03-01
          asthma,4,text_ids,A,outpatient,2023-03-01,2023-03-01
          asthma,5,numbers,10,outpatient,2023-03-01,2023-03-01
          asthma,6,numbers,9,outpatient,2023-03-01,2023-03-01
          asthma,7,long_numbers,100000000000000000000,outpatient,2023-03-01,2023-03-01
          asthma,8,long_numbers,99999999999999999999,outpatient,2023-03-01,2023-03-01
      - input: ref('int_ohio_hospitalization_claims')
        format: csv
        rows: |
          condition,claim_key,hospitalization_start_date,hospitalization_end_date,is_first_trigger_claim
          asthma,1,2023-03-01,2023-03-02,true
    expect:
      format: csv
      rows: |
        person_id,claim_id,priority
        latest_end,9,1
        latest_end,1,2
        latest_end,0,3
        text_ids,A,1
        text_ids,B,2
        numbers,9,1
        numbers,10,2
        long_numbers,99999999999999999999,1
        long_numbers,100000000000000000000,2
