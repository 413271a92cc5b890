anchors:
  - &shipped_tables {macros: {respiratory_episodes.config_files: {}}}
  - &administered_drugs
    input: ref('int_code_matches')
    format: csv
    rows: |
      list_name,code_system,code
      abms_administered_drug,hcpcs,J2182
      abms_administered_drug,hcpcs,J2357
  - &unit_limits
    input: ref('int_abms_unit_limits')
    format: csv
    rows: |
      service_code,lowest_amount,highest_amount
      J2182,3,300
      J2357,3,300

unit_tests:
  - name: abms_1_step_4_the_population_is_the_episodes_without_an_exclusion
    description: Section 1, step 4. Section 5, step 2, sums each one's categories.
    model: int_abms_population
    overrides: *shipped_tables
    given:
      - {input: ref('int_abms_parameters'), rows: [{low_cost_percentile: 2, high_cost_percentile: 98}]}
      - {input: ref('saved_risk_model'), rows: []}
      - {input: ref('int_abms_episodes'), rows: [{episode_id: eligible}, {episode_id: excluded}]}
      - {input: ref('int_abms_exclusions'), rows: [{episode_id: excluded, exclusion: hiv}]}
      - input: ref('int_abms_category_costs')
        format: csv
        rows: |
          episode_id,cost_category,cost
          eligible,tests,100
          eligible,pharmacy,30.50
          excluded,tests,9999
    expect:
      rows: [{episode_id: eligible, observed_cost: 130.50, high_limit: 130.50}]

  - name: abms_3_other_step_4_a_line_costs_the_price_of_its_code_and_modifier
    description: >-
      Section 3, other step 4. The user's price comes first, then the derived one, then the line's own amount. A price
      is per line.
    model: int_abms_priced_services
    overrides: *shipped_tables
    given:
      - *administered_drugs
      - *unit_limits
      - {input: ref('abms_service_prices'), rows: [{service_code: "94060", modifier: "26", price: 33}]}
      - input: ref('int_abms_service_prices')
        format: csv
        rows: |
          service_code,modifier,is_per_unit,price
          94060,26,false,15
          94060,TC,false,100
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          line_key,service_code,modifier,service_unit_quantity,allowed_amount,paid_amount
          1,94060,26,2,65,40
          2,94060,TC,30,65,40
          3,94060,TC,1,25,0
          4,94200,TC,1,25,0
    expect:
      format: csv
      rows: |
        line_key,standard_cost,price_source
        1,33,user
        2,100,derived
        3,100,derived
        4,25,allowed

  - name: abms_3_units_multiply_an_administered_drugs_price
    description: >-
      Section 3, general step 4, at $30 a unit. Units that are missing or not believable leave the line its own amount.
    model: int_abms_priced_services
    overrides: *shipped_tables
    given:
      - *administered_drugs
      - *unit_limits
      - {input: ref('abms_service_prices'), rows: []}
      - input: ref('int_abms_service_prices')
        rows: [{service_code: J2182, modifier: JZ, is_per_unit: true, price: 30}]
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          line_key,hcpcs_code,service_code,modifier,service_unit_quantity,allowed_amount,paid_amount
          1,J2182,J2182,JZ,120,3000,3000
          2,J2182,J2182,JZ,0.5,20,0
          3,J2182,J2182,JZ,1,300,300
          4,J2182,J2182,JZ,1,300.01,300.01
          5,J2182,J2182,JZ,100,300,300
          6,J2182,J2182,JZ,100,299.99,299.99
          7,J2182,J2182,JZ,,777,777
          8,J2182,J2182,JZ,0,555,0
          9,J2357,J2357,JZ,64,640,0
    expect:
      format: csv
      rows: |
        line_key,standard_cost,price_source
        1,3600,derived_unit
        2,15,derived_unit
        3,30,derived_unit
        4,300.01,paid
        5,3000,derived_unit
        6,299.99,paid
        7,777,paid
        8,555,allowed
        9,640,allowed

  - name: abms_3_units_multiply_a_users_price_only_when_it_is_per_unit
    description: Section 3, general step 4. Such a price needs positive units, and for a drug believable ones.
    model: int_abms_priced_services
    overrides: *shipped_tables
    given:
      - *administered_drugs
      - *unit_limits
      - input: ref('int_abms_service_prices')
        rows: [{service_code: "95004", modifier: KX, is_per_unit: false, price: 75}]
      - input: ref('abms_service_prices')
        format: csv
        rows: |
          service_code,modifier,price,is_per_unit
          J2357,KX,35,true
          95004,KX,4,true
          J2182,KX,500,false
          J2182,JW,9,
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          line_key,hcpcs_code,service_code,modifier,service_unit_quantity,allowed_amount,paid_amount
          1,J2357,J2357,KX,30,1200,1200
          2,J2357,J2357,KX,9999,1300,1300
          3,95004,95004,KX,40,100,100
          4,95004,95004,KX,0,50,50
          5,J2182,J2182,KX,100,3000,3000
          6,J2182,J2182,JW,10,300,300
    expect:
      format: csv
      rows: |
        line_key,standard_cost,price_source
        1,1050,user_unit
        2,1300,paid
        3,160,user_unit
        4,75,derived
        5,500,user
        6,9,user

  - name: abms_5_related_stays_services_and_fills_make_up_the_episode
    description: >-
      Section 5, and section 9, step 3. A stay's cost is on the first line of its first leg. Stay 2 is unrelated, stay 3
      was free, and stay 4 lies outside the year. A fill's key is made negative.
    model: int_abms_episode_lines
    overrides: *shipped_tables
    given:
      - {input: ref('int_abms_episodes'), rows: [{episode_id: episode, person_id: p}]}
      - {input: ref('drug_classes'), rows: []}
      - {input: ref('int_drugs'), rows: [{drug_key: amoxicillin}]}
      - input: ref('int_abms_stays')
        format: csv
        rows: |
          stay_key,person_id,is_related,touches_year
          1,p,true,true
          2,p,false,true
          3,p,true,true
          4,p,true,false
      - input: ref('int_abms_priced_stays')
        rows: [{stay_key: 1, standard_cost: 900}, {stay_key: 2, standard_cost: 800}]
      - input: ref('int_abms_stay_claims')
        format: csv
        rows: |
          stay_key,leg_number,claim_key
          1,1,10
          1,2,15
          2,1,20
          3,1,30
          4,1,40
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,claim_line_number,line_key
          10,2,11
          10,3,12
          15,1,16
          20,1,21
          30,1,31
          40,1,41
      - input: ref('int_abms_service_lines')
        format: csv
        rows: |
          episode_id,line_key,cost_category,rule
          episode,51,tests,related_procedure
          episode,52,tests,unrelated_in_hospital
          episode,53,tests,no_positive_payment
      - input: ref('int_abms_priced_services')
        rows: [{line_key: 51, standard_cost: 70}, {line_key: 52, standard_cost: 70}, {line_key: 53, standard_cost: 70}]
      - input: ref('int_abms_fill_lines')
        format: csv
        rows: |
          episode_id,line_key,drug_key,rule,standard_cost
          episode,1,amoxicillin,short_course_antibiotic,10
          episode,2,amoxicillin,course_too_long,30
    expect:
      format: csv
      rows: |
        line_key,cost_category,rule,is_included,line_cost
        11,inpatient_facility,related_stay,true,900
        12,inpatient_facility,related_stay,true,0
        16,inpatient_facility,related_stay,true,0
        21,inpatient_facility,unrelated,false,800
        31,inpatient_facility,no_positive_payment,false,0
        51,tests,related_procedure,true,70
        52,tests,unrelated_in_hospital,false,70
        53,tests,no_positive_payment,false,0
        -1,pharmacy,short_course_antibiotic,true,10
        -2,pharmacy,course_too_long,false,30

  - name: abms_5_step_1_related_costs_are_summed_by_category
    description: Section 5, step 1. An episode has each of section 9's nine categories.
    model: int_abms_category_costs
    given:
      - input: ref('abms_cost_categories')
      - {input: ref('int_abms_episodes'), rows: [{episode_id: episode}]}
      - input: ref('int_abms_episode_lines')
        format: csv
        rows: |
          episode_id,cost_category,is_included,line_cost
          episode,tests,true,70
          episode,tests,true,30.25
          episode,tests,false,9999
          episode,pharmacy,true,10
    expect:
      format: csv
      rows: |
        cost_category,cost
        inpatient_facility,0
        evaluation_and_management,0
        procedures,0
        imaging,0
        tests,100.25
        durable_medical_equipment,0
        other,0
        unclassified,0
        pharmacy,10

  - name: abms_outliers_are_winsorized_at_the_2nd_and_98th_percentiles_of_all_strata
    description: Outlier methodology. The 101 episodes cost $0 to $100, so the limits are $2 and $98. None is dropped.
    model: int_abms_population
    overrides: *shipped_tables
    given:
      - {input: ref('int_abms_parameters'), rows: [{low_cost_percentile: 2, high_cost_percentile: 98}]}
      - {input: ref('saved_risk_model'), rows: []}
      - {input: ref('int_abms_exclusions'), rows: []}
      - input: ref('int_abms_episodes')
        format: sql
        rows: |
          select n as episode_id, n as person_id, 30 as age, 'male' as sex, if(n < 50, '5-12', '51+') as age_stratum
          from range(101) as numbers (n)
      - input: ref('int_abms_category_costs')
        format: sql
        rows: select n as episode_id, cast(n as decimal(18, 2)) as cost from range(101) as numbers (n)
    expect:
      format: sql
      rows: |
        select
          n as episode_id, n as person_id, 30 as age, 'male' as sex, if(n < 50, '5-12', '51+') as age_stratum,
          n as observed_cost, 2 as low_limit, 98 as high_limit,
          case when n in (0, 1) then 2 when n in (99, 100) then 98 else n end as winsorized_cost
        from range(101) as numbers (n)
