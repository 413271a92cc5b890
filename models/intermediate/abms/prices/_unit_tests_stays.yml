anchors:
  - &year_2007 {vars: {period_start_date: "2007-01-01"}}
  - &stay_lists
    input: ref('int_code_matches')
    format: csv
    rows: |
      list_name,code_system,code
      abms_asthma_diagnosis,icd9cm,49390
      abms_related_stay_diagnosis,icd9cm,49390
      abms_related_stay_diagnosis,icd9cm,4660
      abms_related_diagnosis,icd9cm,51881
      abms_ungroupable_drg,ms_drg,999
      abms_continuing_status,discharge_status,02

unit_tests:
  - name: abms_2_a_stay_is_related_by_the_primary_diagnosis_of_any_leg
    description: >-
      Section 2. Asthma (49390) and acute bronchitis (4660) relate a stay, and the rest of table D1 (51881) does not.
      Section 1, step 3, counts only acute stays for asthma with a positive amount.
    model: int_abms_stays
    overrides: *year_2007
    given:
      - *stay_lists
      - input: ref('int_stays')
        format: csv
        rows: |
          person_id,stay_key,care_setting,diagnosis_system,principal_diagnosis_code
          asthma,1,inpatient,icd9cm,49390
          bronchitis,2,inpatient,icd9cm,4660
          respiratory_failure,3,inpatient,icd9cm,51881
          nursing_facility,4,snf,icd9cm,49390
          free,5,inpatient,icd9cm,49390
          asthma_before_transfer,6,inpatient,icd9cm,49390
          asthma_before_transfer,7,inpatient,icd9cm,51881
          asthma_after_transfer,8,inpatient,icd9cm,51881
          asthma_after_transfer,9,inpatient,icd9cm,49390
      - input: ref('int_abms_stay_claims')
        format: csv
        rows: |
          stay_key,leg_key,leg_number
          1,1,1
          2,2,1
          3,3,1
          4,4,1
          5,5,1
          6,6,1
          6,7,2
          8,8,1
          8,9,2
      - input: ref('int_abms_stay_days')
        format: csv
        rows: |
          stay_key,allowed_amount,paid_amount
          1,900,0
          2,900,900
          3,900,900
          4,900,900
          5,0,0
          6,900,900
          8,900,900
    expect:
      format: csv
      rows: |
        person_id,is_related,is_asthma_hospitalization
        asthma,true,true
        bronchitis,true,false
        respiratory_failure,false,false
        nursing_facility,true,false
        free,true,false
        asthma_before_transfer,true,true
        asthma_after_transfer,true,true

  - name: abms_3_inpatient_step_1_a_transfer_continues_the_stay
    description: >-
      Section 3, inpatient step 1. Each first leg ends on 5 March. It stays open a day longer when sent to another
      hospital (02), that day with no status, and until the day before when sent home (01). Only acute legs are joined.
    model: int_abms_stay_claims
    given:
      - *stay_lists
      - input: ref('int_stays')
        format: csv
        rows: |
          person_id,stay_key,care_setting,admission_date,discharge_date
          sent_on_next_day,11,inpatient,2007-03-01,2007-03-05
          sent_on_next_day,12,inpatient,2007-03-06,2007-03-09
          sent_on_2_days_later,21,inpatient,2007-03-01,2007-03-05
          sent_on_2_days_later,22,inpatient,2007-03-07,2007-03-09
          no_status_same_day,31,inpatient,2007-03-01,2007-03-05
          no_status_same_day,32,inpatient,2007-03-05,2007-03-09
          no_status_next_day,41,inpatient,2007-03-01,2007-03-05
          no_status_next_day,42,inpatient,2007-03-06,2007-03-09
          home_but_overlapping,51,inpatient,2007-03-01,2007-03-05
          home_but_overlapping,52,inpatient,2007-03-04,2007-03-09
          home_same_day,61,inpatient,2007-03-01,2007-03-05
          home_same_day,62,inpatient,2007-03-05,2007-03-09
          earlier_leg_still_open,71,inpatient,2007-03-01,2007-03-05
          earlier_leg_still_open,72,inpatient,2007-03-02,2007-03-03
          earlier_leg_still_open,73,inpatient,2007-03-06,2007-03-09
          nursing_facilities,81,inpatient,2007-03-01,2007-03-05
          nursing_facilities,82,snf,2007-03-05,2007-03-09
          nursing_facilities,83,snf,2007-03-09,2007-03-20
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,discharge_disposition_code
          11,02
          12,01
          21,02
          22,01
          31,
          32,01
          41,
          42,01
          51,01
          52,01
          61,01
          62,01
          71,02
          72,01
          73,01
          81,02
          82,02
          83,01
      # Each leg is one claim.
      - input: ref('int_stay_claims')
        format: csv
        rows: |
          claim_key,stay_key,claim_number
          11,11,1
          12,12,1
          21,21,1
          22,22,1
          31,31,1
          32,32,1
          41,41,1
          42,42,1
          51,51,1
          52,52,1
          61,61,1
          62,62,1
          71,71,1
          72,72,1
          73,73,1
          81,81,1
          82,82,1
          83,83,1
    expect:
      format: csv
      rows: |
        leg_key,stay_key
        11,11
        12,11
        21,21
        22,22
        31,31
        32,31
        41,41
        42,42
        51,51
        52,51
        61,61
        62,62
        71,71
        72,71
        73,71
        81,81
        82,82
        83,83

  - name: abms_3_inpatient_step_2_the_last_groupable_drg_is_the_stays
    description: >-
      Section 3, inpatient steps 1 and 2. A stay is one record from its first admission to its last discharge. DRG 999
      is ungroupable.
    model: int_abms_stays
    overrides: *year_2007
    given:
      - *stay_lists
      - {input: ref('int_abms_stay_days'), rows: [{stay_key: 1}, {stay_key: 3}, {stay_key: 5}, {stay_key: 6}]}
      - input: ref('int_abms_stay_claims')
        format: csv
        rows: |
          stay_key,leg_key,leg_number
          1,1,1
          1,2,2
          3,3,1
          3,4,2
          5,5,1
          6,6,1
      - input: ref('int_stays')
        format: csv
        rows: |
          person_id,stay_key,admission_date,first_billed_date,discharge_date,drg_system,drg_code,principal_diagnosis_code
          two_drgs,1,2006-12-28,2006-12-28,2006-12-30,ms_drg,203,49390
          two_drgs,2,2006-12-30,2006-12-30,2007-01-01,ms_drg,202,51881
          last_ungroupable,3,2007-12-31,2007-12-31,2008-01-02,ms_drg,203,49390
          last_ungroupable,4,2008-01-02,2008-01-02,2008-01-05,ms_drg,999,
          day_early,5,2006-12-28,2006-12-28,2006-12-31,ms_drg,999,49390
          day_late,6,2008-01-01,2008-01-01,2008-01-05,ms_drg,202,49390
    expect:
      format: csv
      rows: |
        person_id,admission_date,discharge_date,drg_code,principal_diagnosis_code,touches_year
        two_drgs,2006-12-28,2007-01-01,202,51881,true
        last_ungroupable,2007-12-31,2008-01-05,203,49390,true
        day_early,2006-12-28,2006-12-31,,49390,false
        day_late,2008-01-01,2008-01-05,202,49390,false

  - name: abms_3_inpatient_step_3_the_length_of_stay_counts_paid_days_once
    description: >-
      Section 3, inpatient step 3. Stay 1 has a day of transfer, and stay 2 a free leg. Stay 3 is billed in two parts,
      and discharged after them.
    model: int_abms_stay_days
    overrides: *year_2007
    given:
      - input: ref('int_abms_stay_claims')
        format: csv
        rows: |
          stay_key,leg_key,claim_key,claim_number
          1,11,11,1
          1,12,12,1
          2,21,21,1
          2,22,22,1
          3,31,31,1
          3,31,32,2
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,claim_start_date,claim_end_date,discharge_date
          11,2007-03-01,2007-03-03,2007-03-03
          12,2007-03-03,2007-03-08,2007-03-08
          21,2007-03-01,2007-03-03,2007-03-03
          22,2007-03-04,2007-03-08,2007-03-08
          31,2007-03-01,2007-03-02,2007-03-08
          32,2007-03-05,2007-03-07,2007-03-08
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,allowed_amount,paid_amount
          11,300,300
          12,600,600
          21,0,0
          22,500,0
          31,200,200
          32,100,100
          32,300,300
    expect:
      format: csv
      rows: |
        stay_key,stay_days,allowed_amount,paid_amount
        1,8,900,900
        2,5,500,0
        3,6,600,600

  - name: abms_3_inpatient_step_4_the_multiplier_counts_days_in_the_year
    description: >-
      Section 3, inpatient step 4. Stays 1 and 2 are those of the first two examples, with 8 of 8 days and 2 of 6. The
      others lie on the year's edges.
    model: int_abms_stay_days
    overrides: *year_2007
    given:
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,claim_start_date,discharge_date
          1,2007-02-02,2007-02-09
          2,2006-12-28,2007-01-02
          3,2006-12-25,2006-12-30
          4,2006-12-28,2006-12-31
          5,2007-12-31,2008-01-06
          6,2008-01-01,2008-01-06
      - input: ref('int_abms_stay_claims')
        format: csv
        rows: |
          stay_key,leg_key,claim_key,claim_number
          1,1,1,1
          2,2,2,1
          3,3,3,1
          4,4,4,1
          5,5,5,1
          6,6,6,1
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,paid_amount
          1,900
          2,900
          3,900
          4,900
          5,900
          6,900
    expect:
      format: csv
      rows: |
        stay_key,stay_days,days_in_year
        1,8,8
        2,6,2
        3,6,0
        4,4,0
        5,7,1
        6,6,0
