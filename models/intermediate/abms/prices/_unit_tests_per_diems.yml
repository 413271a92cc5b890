anchors:
  - &shipped_tables {macros: {respiratory_episodes.config_files: {}}}
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &whole_seed {format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}
  - &parameters {input: ref('int_abms_parameters'), rows: [{cpi_factor: 1, diagnosis_grouping: ccs}]}
  - &table_f {input: ref('abms_length_of_stay_groups'), <<: *whole_seed}
  - &drg_at_900_17 {input: ref('abms_drg_prices'), rows: [{drg_system: ms_drg, drg_code: "202", per_diem: 900.17}]}

unit_tests:
  - name: abms_3_example_of_an_8_day_stay_costs_7201_36
    description: Section 3, inpatient step 7. From 2 to 9 February at $900.17 a day, whatever was paid.
    model: int_abms_priced_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *drg_at_900_17
      - {input: ref('abms_group_prices'), rows: []}
      - input: ref('int_abms_grouped_stays')
        rows: [{drg_system: ms_drg, drg_code: "202", stay_days: 8, days_in_year: 8, paid_amount: 5000}]
    expect:
      rows: [{standard_cost: 7201.36, price_source: user_drg}]

  - name: abms_3_example_of_a_stay_over_new_year_costs_1800_34
    description: Section 3, inpatient step 7. From 28 December to 2 January, only 2 of the 6 days are priced at $900.17.
    model: int_abms_priced_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *drg_at_900_17
      - {input: ref('abms_group_prices'), rows: []}
      - input: ref('int_abms_grouped_stays')
        rows: [{drg_system: ms_drg, drg_code: "202", stay_days: 6, days_in_year: 2, paid_amount: 5000}]
    expect:
      rows: [{standard_cost: 1800.34, price_source: user_drg}]

  - name: abms_3_example_of_a_stay_without_a_drg_costs_11792
    description: >-
      Section 3, inpatient step 10. Category RESC, group E and major surgery give $1,474 a day for 8 days. Other rows do
      not fit.
    model: int_abms_priced_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *drg_at_900_17
      - input: ref('abms_group_prices')
        format: csv
        rows: |
          diagnosis_group,stay_group,has_major_surgery,per_diem
          RESC,E,true,1474
          RESC,E,false,1
          RESC,D,true,2
          MISA,E,true,3
      - input: ref('int_abms_grouped_stays')
        format: csv
        rows: |
          diagnosis_group,stay_group,has_major_surgery,stay_days,days_in_year,paid_amount
          RESC,E,true,8,8,5000
    expect:
      rows: [{standard_cost: 11792, price_source: user_group}]

  - name: abms_3_inpatient_step_3_table_f_groups_the_whole_length_of_stay
    description: >-
      Section 3, inpatient step 3, and table F. Days outside the year count. A stay with no day in the year, or no
      positive amount, is not priced.
    model: int_abms_grouped_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *table_f
      - {input: ref('code_groups'), rows: []}
      - &no_stay_claims {input: ref('int_abms_stay_claims'), rows: []}
      - &no_procedures {input: ref('int_claim_procedures'), rows: []}
      - &no_code_matches {input: ref('int_code_matches'), rows: []}
      - &no_lines {input: ref('stg_medical_claim_lines'), rows: []}
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          stay_days,days_in_year,allowed_amount,paid_amount
          1,1,900,900
          2,2,900,900
          3,3,900,900
          4,4,900,900
          5,5,900,900
          6,6,900,900
          7,7,900,900
          8,8,900,900
          9,9,900,900
          15,15,900,0
          16,1,900,900
          17,0,900,900
          18,18,0,0
    expect:
      format: csv
      rows: |
        stay_days,stay_group
        1,A
        2,B
        3,C
        4,C
        5,D
        6,D
        7,E
        8,E
        9,F
        15,F
        16,G

  - name: abms_3_inpatient_step_5_without_a_table_per_diems_come_from_paid_stays
    description: >-
      Section 3, inpatient step 5. DRG 202 was paid $7,000 for 7 days in stays 1 and 2. Group C, with or without a DRG,
      was paid $8,000 for 10. Nursing facilities (5) and another DRG version (6) stand apart. Nothing like stay 7 was
      paid.
    model: int_abms_priced_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - {input: ref('abms_drg_prices'), rows: []}
      - {input: ref('abms_group_prices'), rows: []}
      - input: ref('int_abms_grouped_stays')
        format: csv
        rows: |
          stay_key,care_setting,drg_system,drg_code,stay_group,has_major_surgery,stay_days,days_in_year,allowed_amount,paid_amount
          1,inpatient,ms_drg,202,C,false,3,3,1000,1000
          2,inpatient,ms_drg,202,C,false,4,2,6000,6000
          3,inpatient,ms_drg,202,C,false,3,3,500,0
          4,inpatient,,,C,false,3,3,1000,1000
          5,snf,ms_drg,202,C,false,3,3,600,600
          6,inpatient,apr_drg,202,C,true,3,3,9000,9000
          7,inpatient,ms_drg,203,G,false,20,10,400,0
    expect:
      format: csv
      rows: |
        stay_key,standard_cost,price_source
        1,3000,derived_drg
        2,2000,derived_drg
        3,3000,derived_drg
        4,2400,derived_group
        5,600,derived_drg
        6,9000,derived_drg
        7,200,allowed

  - name: abms_3_inpatient_step_6_every_per_diem_is_adjusted_for_inflation
    description: >-
      Section 3, inpatient steps 6, 7 and 10, with prices up by a tenth. A DRG that the table lacks, or of another
      version, is priced by group.
    model: int_abms_priced_stays
    overrides: *shipped_tables
    given:
      - {input: ref('int_abms_parameters'), rows: [{cpi_factor: 1.1}]}
      - {input: ref('abms_drg_prices'), rows: [{drg_system: ms_drg, drg_code: "202", per_diem: 1000}]}
      - input: ref('abms_group_prices')
        rows: [{diagnosis_group: RESC, stay_group: A, has_major_surgery: false, per_diem: 500}]
      - input: ref('int_abms_grouped_stays')
        format: csv
        rows: |
          stay_key,drg_system,drg_code,diagnosis_group,stay_group,has_major_surgery,stay_days,days_in_year,paid_amount
          1,ms_drg,202,RESC,A,false,1,1,300
          2,ms_drg,203,RESC,A,false,1,1,300
          3,apr_drg,202,RESC,A,false,1,1,300
          4,ms_drg,203,MISA,A,false,1,1,200
    expect:
      format: csv
      rows: |
        stay_key,standard_cost,price_source
        1,1100,user_drg
        2,550,user_group
        3,550,user_group
        4,220,derived_group

  - name: abms_3_inpatient_step_8_the_principal_diagnosis_gives_the_category
    description: >-
      Section 3, inpatient step 8. AHRQ's CCS stands in for NCQA's categories, and its 128 is asthma. An invalid or
      missing code is miscellaneous.
    model: int_abms_grouped_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *table_f
      - {input: ref('code_groups'), <<: *whole_seed}
      - *no_stay_claims
      - *no_procedures
      - *no_code_matches
      - *no_lines
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          person_id,stay_key,diagnosis_system,principal_diagnosis_code,days_in_year,paid_amount
          asthma,1,icd9cm,49390,1,900
          invalid,2,icd9cm,XYZ,1,900
          missing,3,icd9cm,,1,900
    expect:
      format: csv
      rows: |
        person_id,diagnosis_group
        asthma,128
        invalid,miscellaneous
        missing,miscellaneous

  - name: abms_3_inpatient_step_9_major_surgery_by_anyone_during_the_stay_flags_it
    description: >-
      Section 3, inpatient step 9. Each stay is from 2 to 9 February. The facility's own procedure code counts, and so
      does a surgeon's line.
    model: int_abms_grouped_stays
    overrides: *shipped_tables
    given:
      - *parameters
      - *table_f
      - {input: ref('code_groups'), rows: []}
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          abms_major_surgery,icd9pcs,3249
          abms_major_surgery,hcpcs,32480
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          person_id,stay_key,admission_date,discharge_date,days_in_year,paid_amount
          facility_code,1,2007-02-02,2007-02-09,8,900
          minor_procedures,2,2007-02-02,2007-02-09,8,900
          day_before,3,2007-02-02,2007-02-09,8,900
          on_admission,4,2007-02-02,2007-02-09,8,900
          on_discharge,5,2007-02-02,2007-02-09,8,900
          day_after,6,2007-02-02,2007-02-09,8,900
      - {input: ref('int_abms_stay_claims'), rows: [{stay_key: 1, claim_key: 1}, {stay_key: 2, claim_key: 2}]}
      - input: ref('int_claim_procedures')
        rows: [{claim_key: 1, code_system: icd9pcs, code: "3249"}, {claim_key: 2, code_system: icd9pcs, code: "9604"}]
      - input: ref('stg_medical_claim_lines')
        format: csv
        rows: |
          person_id,hcpcs_code,line_start_date
          minor_procedures,31500,2007-02-05
          day_before,32480,2007-02-01
          on_admission,32480,2007-02-02
          on_discharge,32480,2007-02-09
          day_after,32480,2007-02-10
    expect:
      format: csv
      rows: |
        person_id,has_major_surgery
        facility_code,true
        minor_procedures,false
        day_before,false
        on_admission,true
        on_discharge,true
        day_after,false
