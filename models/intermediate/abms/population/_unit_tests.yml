anchors:
  # The seed as it was loaded. dbt's own reading of a seed turns its blanks into empty text.
  - &whole_seed {format: sql, rows: "select * from {% raw %}{{ this }}{% endraw %}"}
  - &parameters
    input: ref('int_abms_parameters')
    rows:
      - {identification_start_date: 2006-01-01, year_start_date: 2007-01-01, year_end_date: 2007-12-31,
         diagnosis_gap_days: 60}

unit_tests:
  - name: abms_1_step_1_two_asthma_claims_lie_60_days_apart
    description: Section 1, step 1, and table A. Both claims are in the identification year, which is 2006.
    model: int_abms_diagnosed_people
    given:
      - *parameters
      - input: ref('int_claim_list_matches')
        format: csv
        rows: |
          person_id,list_name,start_date
          days_59,abms_asthma_diagnosis,2006-03-01
          days_59,abms_asthma_diagnosis,2006-04-29
          days_60,abms_asthma_diagnosis,2006-03-01
          days_60,abms_asthma_diagnosis,2006-04-30
          third_between,abms_asthma_diagnosis,2006-03-01
          third_between,abms_asthma_diagnosis,2006-04-01
          third_between,abms_asthma_diagnosis,2006-04-30
          years_edges,abms_asthma_diagnosis,2006-01-01
          years_edges,abms_asthma_diagnosis,2006-12-31
          day_early,abms_asthma_diagnosis,2005-12-31
          day_early,abms_asthma_diagnosis,2006-06-01
          day_late,abms_asthma_diagnosis,2006-03-01
          day_late,abms_asthma_diagnosis,2007-01-01
          one_is_not_asthma,abms_asthma_diagnosis,2006-03-01
          one_is_not_asthma,abms_related_diagnosis,2006-06-01
    expect:
      rows: [{person_id: days_60}, {person_id: third_between}, {person_id: years_edges}]

  - name: abms_1_step_1_an_asthma_medication_is_dispensed_in_the_identification_year
    description: >-
      Section 1, step 1, and table B. A fill counts when anything was allowed or paid, or its source has no costs.
    model: int_abms_episodes
    given:
      - *parameters
      - {input: ref('int_medical_claim_lines'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
      - {input: ref('int_people'), rows: []}
      - {input: ref('abms_age_strata'), rows: []}
      - input: ref('int_drug_matches')
        rows:
          - {drug_key: albuterol, list_name: abms_cohort_medication}
          - {drug_key: loratadine, list_name: abms_related_medication}
      - input: ref('int_abms_diagnosed_people')
        format: csv
        rows: |
          person_id
          no_fill
          day_early
          first_day
          last_day
          day_late
          not_in_table_b
          free
          paid_a_cent
          deductible
          no_costs
          copay_returned
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,drug_key,dispensing_date,allowed_amount,paid_amount,has_cost,copayment_amount
          day_early,albuterol,2005-12-31,30,30,true,0
          first_day,albuterol,2006-01-01,30,30,true,0
          last_day,albuterol,2006-12-31,30,30,true,0
          day_late,albuterol,2007-01-01,30,30,true,0
          not_in_table_b,loratadine,2006-03-01,30,30,true,0
          free,albuterol,2006-03-01,0,0,true,0
          paid_a_cent,albuterol,2006-03-01,0,0.01,true,0
          deductible,albuterol,2006-03-01,30,0,true,0
          no_costs,albuterol,2006-03-01,0,0,false,0
          copay_returned,albuterol,2006-03-01,0,0,false,-5
          not_diagnosed,albuterol,2006-03-01,30,30,true,0
    expect:
      format: csv
      rows: |
        person_id
        first_day
        last_day
        paid_a_cent
        deductible
        no_costs

  - name: abms_1_step_1_an_administered_biologic_stands_for_a_fill
    description: Section 1, step 1. Table B holds omalizumab (J2357), and no nebulizer treatment (J7613).
    model: int_abms_episodes
    given:
      - *parameters
      - {input: ref('int_pharmacy_claim_lines'), rows: []}
      - {input: ref('int_drug_matches'), rows: []}
      - {input: ref('int_people'), rows: []}
      - {input: ref('abms_age_strata'), rows: []}
      - input: ref('int_code_matches')
        rows:
          - {list_name: abms_cohort_medication, code_system: hcpcs, code: J2357}
          - {list_name: abms_related_medication, code_system: hcpcs, code: J7613}
      - input: ref('int_abms_diagnosed_people')
        format: csv
        rows: |
          person_id
          day_early
          first_day
          last_day
          day_late
          free
          nebulizer
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          person_id,hcpcs_code,line_start_date,allowed_amount,paid_amount
          day_early,J2357,2005-12-31,900,900
          first_day,J2357,2006-01-01,900,900
          last_day,J2357,2006-12-31,900,0
          day_late,J2357,2007-01-01,900,900
          free,J2357,2006-03-01,0,0
          nebulizer,J7613,2006-03-01,20,20
    expect:
      rows: [{person_id: first_day}, {person_id: last_day}]

  - name: abms_1_step_2_an_enrolled_day_has_both_benefits
    description: >-
      Section 1, step 2. Days are counted in each year apart, and once each. The benefits may come from two spans.
    model: int_abms_enrolled_days
    given:
      - *parameters
      - input: ref('int_abms_episodes')
        format: csv
        rows: |
          episode_id,person_id
          two_gaps,1
          gap_over_new_year,2
          overlapping,3
          two_plans,4
          loses_pharmacy,5
          loses_medical,6
          benefits_in_turn,7
      - input: ref('int_enrolment_spans')
        format: csv
        rows: |
          person_id,start_date,end_date,has_medical_benefit,has_pharmacy_benefit
          1,2005-01-01,2007-01-10,true,true
          1,2007-01-31,2007-04-10,true,true
          1,2007-05-06,2008-12-31,true,true
          2,2006-01-01,2006-11-16,true,true
          2,2007-02-15,2007-12-31,true,true
          3,2006-01-01,2007-07-20,true,true
          3,2007-04-11,2007-11-15,true,true
          4,2006-01-01,2007-12-31,true,false
          4,2006-01-01,2007-12-31,false,true
          5,2006-01-01,2007-11-15,true,true
          5,2007-11-16,2007-12-31,true,false
          6,2006-01-01,2007-11-15,true,true
          6,2007-11-16,2007-12-31,false,true
          7,2006-01-01,2006-06-30,true,false
          7,2006-07-01,2007-12-31,false,true
    expect:
      format: csv
      rows: |
        episode_id,identification_days,measurement_days
        two_gaps,365,320
        gap_over_new_year,320,320
        overlapping,365,319
        two_plans,365,365
        loses_pharmacy,365,319
        loses_medical,365,319
        benefits_in_turn,0,0

  - name: abms_4_the_stratum_is_by_age_when_the_measurement_year_begins
    description: >-
      Section 4. The strata are 5-12, 13-50 and 51+ on 1 January 2007. The episode's age is that of a year before.
    model: int_abms_episodes
    given:
      - *parameters
      - {input: ref('abms_age_strata'), <<: *whole_seed}
      - {input: ref('int_medical_claim_lines'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
      - {input: ref('int_drug_matches'), rows: [{drug_key: albuterol, list_name: abms_cohort_medication}]}
      - input: ref('int_abms_diagnosed_people')
        format: csv
        rows: |
          person_id
          at_5
          at_12
          at_13
          at_50
          at_51
          at_91
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,drug_key,dispensing_date,paid_amount
          at_5,albuterol,2006-03-01,30
          at_12,albuterol,2006-03-01,30
          at_13,albuterol,2006-03-01,30
          at_50,albuterol,2006-03-01,30
          at_51,albuterol,2006-03-01,30
          at_91,albuterol,2006-03-01,30
      - input: ref('int_people')
        format: csv
        rows: |
          person_id,birth_date
          at_5,2001-01-02
          at_12,1994-01-02
          at_13,1994-01-01
          at_50,1956-01-02
          at_51,1956-01-01
          at_91,1916-01-01
    expect:
      format: csv
      rows: |
        person_id,age,age_stratum
        at_5,4,5-12
        at_12,11,5-12
        at_13,12,13-50
        at_50,49,13-50
        at_51,50,51+
        at_91,90,51+
