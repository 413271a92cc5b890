unit_tests:
  - name: ohio_glossary_a_claims_status_and_drg_are_read_against_their_lists
    description: Glossary, "Hospitalization", with 4.3's excluded DRGs and 4.6's statuses. An MS-DRG is not the APR-DRG of its number.
    model: int_ohio_facility_claims
    given:
      - input: ref('int_ohio_code_roles')
        format: csv
        rows: |
          condition,list_role,code_system,code
          asthma,interim_billing,discharge_status,30
          asthma,reserved_status,discharge_status,10
          asthma,transfer_status,discharge_status,02
          asthma,left_against_advice,discharge_status,07
          asthma,expired,discharge_status,20
          asthma,excluded_drg,apr_drg,301
          asthma,valid_drg,apr_drg,301
          asthma,valid_drg,apr_drg,141
      - input: ref('int_ohio_claims')
        format: csv
        rows: |
          condition,claim_key,claim_type
          asthma,1,inpatient
          asthma,2,inpatient
          asthma,3,inpatient
          asthma,4,outpatient
          asthma,5,inpatient
          asthma,6,inpatient
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,discharge_disposition_code,drg_system,drg_code
          1,30,apr_drg,141
          2,10,apr_drg,301
          3,02,ms_drg,301
          4,07,,
          5,20,apr_drg,956
          6,01,,
    expect:
      format: csv
      rows: |
        claim_key,has_interim_billing,has_reserved_status,has_transfer_status,has_left_against_advice,has_expired,has_excluded_drg,has_valid_drg
        1,true,false,false,false,false,false,true
        2,false,true,false,false,false,true,true
        3,false,false,true,false,false,false,false
        4,false,false,false,true,false,false,false
        5,false,false,false,false,true,false,false
        6,false,false,false,false,false,false,false

  - name: ohio_glossary_an_interim_reserved_or_missing_status_leaves_a_claim_unfinished
    description: Glossary, "Hospitalization". Inpatient claims are numbered by start, then by discharge.
    model: int_ohio_inpatient_claims
    given:
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          claim_key,claim_type,claim_start_date,discharge_date,discharge_disposition_code,has_interim_billing,has_reserved_status
          1,inpatient,2023-03-01,2023-03-09,30,true,false
          2,inpatient,2023-03-02,2023-03-03,10,false,true
          3,inpatient,2023-03-05,2023-03-08,,false,false
          4,inpatient,2023-03-05,2023-03-05,01,false,false
          5,outpatient,2023-03-01,2023-03-01,30,true,false
    expect:
      format: csv
      rows: |
        claim_key,claim_number,is_unfinished
        1,1,true
        2,2,true
        4,3,false
        3,4,true

  - name: ohio_glossary_a_transfer_links_to_a_claim_of_that_day_or_the_next
    description: Glossary, "Hospitalization". Sharing an admission date gives a transfer no longer, and a discharge home never links.
    model: int_ohio_inpatient_links
    given:
      - &same_admission_days
        input: ref('int_ohio_parameters')
        rows: [{condition: asthma, same_admission_days: 30}]
      - input: ref('int_ohio_inpatient_claims')
        format: csv
        rows: |
          condition,person_id,claim_number,admission_date,claim_start_date,discharge_date,has_transfer_status,is_unfinished
          asthma,transfer,1,2023-02-20,2023-02-20,2023-03-01,true,false
          asthma,transfer,2,2023-02-20,2023-02-28,2023-02-28,false,false
          asthma,transfer,3,2023-03-01,2023-03-01,2023-03-01,false,false
          asthma,transfer,4,2023-03-02,2023-03-02,2023-03-02,false,false
          asthma,transfer,5,2023-02-20,2023-03-03,2023-03-03,false,false
          asthma,home,1,2023-02-20,2023-02-20,2023-03-01,false,false
          asthma,home,2,2023-02-20,2023-03-01,2023-03-05,false,false
          asthma,two_on_one_day,1,2023-03-01,2023-03-01,2023-03-01,true,false
          asthma,two_on_one_day,2,2023-03-01,2023-03-01,2023-03-01,true,false
    expect:
      format: csv
      rows: |
        person_id,earlier,later
        transfer,1,3
        transfer,1,4
        two_on_one_day,1,2

  - name: ohio_glossary_an_unfinished_claim_links_for_30_days_within_one_admission
    description: Glossary, "Hospitalization". With another admission date, or none, it links only to that day or the next.
    model: int_ohio_inpatient_links
    given:
      - *same_admission_days
      - input: ref('int_ohio_inpatient_claims')
        format: csv
        rows: |
          condition,person_id,claim_number,admission_date,claim_start_date,discharge_date,is_unfinished
          asthma,same_admission,1,2023-02-20,2023-02-20,2023-03-01,true
          asthma,same_admission,2,2023-02-20,2023-02-28,2023-02-28,false
          asthma,same_admission,3,2023-02-20,2023-03-01,2023-03-01,false
          asthma,same_admission,4,2023-02-20,2023-03-31,2023-03-31,false
          asthma,same_admission,5,2023-02-20,2023-04-01,2023-04-01,false
          asthma,other_admission,1,2023-02-20,2023-02-20,2023-03-01,true
          asthma,other_admission,2,2023-03-01,2023-03-01,2023-03-01,false
          asthma,other_admission,3,2023-03-02,2023-03-02,2023-03-02,false
          asthma,other_admission,4,2023-03-03,2023-03-03,2023-03-03,false
          asthma,no_admission_dates,1,,2023-02-20,2023-03-01,true
          asthma,no_admission_dates,2,,2023-03-03,2023-03-03,false
    expect:
      format: csv
      rows: |
        person_id,earlier,later
        same_admission,1,3
        same_admission,1,4
        other_admission,1,2
        other_admission,1,3

  - name: ohio_glossary_a_hospitalization_is_every_claim_that_links_connect
    description: Glossary, "Hospitalization". A chain goes on until a claim does not link, and two that meet are one.
    model: int_ohio_linked_claims
    given:
      - input: ref('int_ohio_inpatient_claims')
        format: csv
        rows: |
          condition,person_id,claim_number
          asthma,chain,1
          asthma,chain,2
          asthma,chain,3
          asthma,chain,4
          asthma,one_between,1
          asthma,one_between,2
          asthma,one_between,3
          asthma,chains_meet,1
          asthma,chains_meet,2
          asthma,chains_meet,3
      - input: ref('int_ohio_inpatient_links')
        format: csv
        rows: |
          condition,person_id,earlier,later
          asthma,chain,1,2
          asthma,chain,2,3
          asthma,one_between,1,3
          asthma,chains_meet,1,3
          asthma,chains_meet,2,3
    expect:
      format: csv
      rows: |
        person_id,claim_number,first_claim_number
        chain,1,1
        chain,2,1
        chain,3,1
        chain,4,4
        one_between,1,1
        one_between,2,2
        one_between,3,1
        chains_meet,1,1
        chains_meet,2,1
        chains_meet,3,1

  - name: ohio_4_1_a_hospitalization_is_split_at_its_first_trigger_claim
    description: 4.1. Claims 2 and 3 of four are asthma triggers. For COPD the same claims stay one hospitalization.
    model: int_ohio_hospitalization_claims
    given:
      - input: ref('int_ohio_linked_claims')
        format: csv
        rows: |
          condition,claim_key,claim_number,first_claim_number,claim_start_date,discharge_date
          asthma,1,1,1,2023-02-25,2023-03-01
          asthma,2,2,1,2023-03-01,2023-03-03
          asthma,3,3,1,2023-03-04,2023-03-05
          asthma,4,4,1,2023-03-05,2023-03-09
          copd,1,1,1,2023-02-25,2023-03-01
          copd,2,2,1,2023-03-01,2023-03-03
          copd,3,3,1,2023-03-04,2023-03-05
          copd,4,4,1,2023-03-05,2023-03-09
      - input: ref('int_ohio_trigger_claims')
        rows: [{condition: asthma, claim_key: 2}, {condition: asthma, claim_key: 3}]
    expect:
      format: csv
      rows: |
        condition,claim_key,hospitalization_start_date,hospitalization_end_date,is_first_trigger_claim
        asthma,1,2023-02-25,2023-03-01,false
        asthma,2,2023-03-01,2023-03-09,true
        asthma,3,2023-03-01,2023-03-09,false
        asthma,4,2023-03-01,2023-03-09,false
        copd,1,2023-02-25,2023-03-09,false
        copd,2,2023-02-25,2023-03-09,false
        copd,3,2023-02-25,2023-03-09,false
        copd,4,2023-02-25,2023-03-09,false

  - name: ohio_4_3_a_hospitalization_is_judged_by_its_drgs_or_else_its_diagnoses
    description: 4.3. One excluded DRG on a header-paid claim excludes it. With none header-paid, every diagnosis must be included.
    model: int_ohio_hospitalizations
    given:
      - input: ref('int_ohio_hospitalization_claims')
        format: csv
        rows: |
          condition,claim_key,person_id
          asthma,1,header_paid
          asthma,2,one_excluded_drg
          asthma,3,one_excluded_drg
          asthma,4,detail_paid
          asthma,5,detail_paid
          asthma,6,one_other_diagnosis
          asthma,7,one_other_diagnosis
          asthma,8,paid_both_ways
          asthma,9,paid_both_ways
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,is_drg_paid,has_excluded_drg,has_included_diagnoses
          asthma,1,true,false,false
          asthma,2,true,false,true
          asthma,3,true,true,true
          asthma,4,false,false,true
          asthma,5,false,true,true
          asthma,6,false,false,true
          asthma,7,false,false,false
          asthma,8,false,true,false
          asthma,9,true,false,false
    expect:
      format: csv
      rows: |
        person_id,is_related
        header_paid,true
        one_excluded_drg,false
        detail_paid,true
        one_other_diagnosis,false
        paid_both_ways,true
