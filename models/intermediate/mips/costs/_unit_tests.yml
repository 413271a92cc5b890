unit_tests:
  - name: mips_4_5_only_positive_medicare_payments_can_be_assigned
    description: Section 4.5. Claims 5 and 6 are stays, which are paid by the claim, so a credit nets within each.
    model: int_mips_cost_lines
    overrides: &medicare
      vars: {mips_payer_types: [medicare]}
    given:
      - &own_diagnosis
        input: ref('int_mips_parameters')
        rows: [{diagnosis_in_any_position: false}]
      - &episode
        input: ref('int_mips_costed_episodes')
        rows:
          - {episode_id: e, person_id: p, tin: T, episode_start_date: 2023-01-01, episode_end_date: 2023-12-31}
      - input: ref('int_stay_claims')
        rows: [{claim_key: 5, stay_key: 5}, {claim_key: 6, stay_key: 6}]
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          claim_key,person_id,line_start_date,payer_type,standardized_amount
          1,p,2023-01-01,medicare,0.01
          2,p,2023-06-01,medicare,0
          3,p,2023-06-01,medicare,-40
          4,p,2023-12-31,medicaid,100
          5,p,2024-01-02,medicare,5000
          5,p,2024-01-02,medicare,-300
          6,p,2023-06-01,medicare,300
          6,p,2023-06-01,medicare,-300
    expect:
      format: csv
      rows: |
        claim_key,line_cost,unassignable_reason
        1,0.01,
        2,0,no_positive_payment
        3,-40,no_positive_payment
        4,100,other_payer
        5,5000,
        5,-300,
        6,300,no_positive_payment
        6,-300,no_positive_payment

  - name: mips_4_5_a_line_has_a_service_category_and_one_diagnosis
    description: Section 4.5. Clinicians' services are outpatient care. A line's own diagnosis comes before the principal one.
    model: int_mips_cost_lines
    overrides: *medicare
    given:
      - *own_diagnosis
      - *episode
      - {input: ref('int_stay_claims'), rows: []}
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          line_key,person_id,line_start_date,care_setting,is_emergency,line_diagnosis_code,principal_diagnosis_code
          1,p,2023-06-01,professional,false,M545,J449
          2,p,2023-06-01,professional,true,J449,M545
          3,p,2023-06-01,outpatient,false,,J449
          4,p,2023-06-01,outpatient,true,,J449
          5,p,2023-06-01,dme,false,,J449
          6,p,2023-06-01,home_health,false,,J449
    expect:
      format: csv
      rows: |
        line_key,service_category,diagnosis_code
        1,outpatient,M545
        2,emergency,J449
        3,outpatient,J449
        4,emergency,J449
        5,dme,J449
        6,home_health,J449

  - name: mips_4_5_a_stay_is_judged_by_its_ms_drg_or_else_its_diagnosis
    description: Section 4.5. An APR-DRG is no MS-DRG, and no service rule judges an LTCH stay.
    model: int_mips_services
    given:
      - {input: ref('int_mips_cost_lines'), rows: []}
      - input: ref('int_stays')
        format: csv
        rows: |
          stay_key,care_setting,drg_system,drg_code,diagnosis_system,principal_diagnosis_code
          1,inpatient,ms_drg,190,icd10cm,J441
          2,inpatient,apr_drg,190,icd10cm,J441
          3,inpatient,,,icd10cm,J441
          4,ltch,ms_drg,190,icd10cm,J441
    expect:
      format: csv
      rows: |
        service_key,service_category,service_system,service_code
        1,inpatient,ms_drg,190
        2,inpatient_without_drg,icd10cm,J441
        3,inpatient_without_drg,icd10cm,J441

  - name: mips_4_5_rules_read_the_service_its_diagnosis_and_a_stays_procedures
    description: Section 4.5. Stay 1 has COPD only as a secondary diagnosis, which is not read.
    model: int_mips_service_lists
    given:
      - *own_diagnosis
      - input: ref('int_mips_services')
        format: csv
        rows: |
          service_type,service_key,service_system,service_code,revenue_center_code,diagnosis_system,diagnosis_code
          line,x_ray,hcpcs,71046,,icd10cm,J449
          line,clinic_charge,hcpcs,,0510,icd10cm,M545
          stay,1,ms_drg,205,,icd10cm,M545
      - {input: ref('int_mips_cost_lines'), rows: []}
      - input: ref('int_stay_claims')
        rows: [{claim_key: 1, stay_key: 1}]
      - input: ref('int_claim_diagnoses')
        rows: [{claim_key: 1, code_system: icd10cm, code: J449, is_on_header: true}]
      - input: ref('int_claim_procedures')
        rows: [{claim_key: 1, code_system: icd10pcs, code: 5A09357}]
      - input: ref('int_drug_matches')
        rows: [{drug_key: albuterol, list_name: reliever}]
      - input: ref('int_code_matches')
        format: csv
        rows: |
          list_name,code_system,code
          imaging,hcpcs,71046
          visit,revenue,0510
          respiratory_drg,ms_drg,205
          airway,icd10cm,J449
          ventilation,icd10pcs,5A09357
    expect:
      format: csv
      rows: |
        service_key,rule_part,list_name
        x_ray,service,imaging
        x_ray,diagnosis,airway
        clinic_charge,service,visit
        1,service,respiratory_drg
        1,procedure,ventilation
        albuterol,service,reliever

  - name: mips_4_5_a_rule_is_a_service_with_or_without_a_detail_and_a_diagnosis
    description: Section 4.5's four combinations, each met and missed. Of two rules that match, the fuller one is named.
    model: int_mips_assigned_services
    overrides: &shipped
      vars: {mips_measure: COST_ACOPD_1}
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('mips_service_rules')
        format: csv
        rows: |
          rule_id,service_category,service_list,detail_list,diagnosis_list
          alone,outpatient,lung_test,,
          with_diagnosis,outpatient,imaging,,airway
          with_detail,outpatient,drug,alpha_1,
          with_both,outpatient,drug,biologic,airway
      - input: ref('int_mips_service_lists')
        format: csv
        rows: |
          service_key,service_type,service_category,rule_part,list_name
          test,line,outpatient,service,lung_test
          test_in_other_category,line,dme,service,lung_test
          diagnosis_alone,line,outpatient,diagnosis,airway
          x_ray_for_copd,line,outpatient,service,imaging
          x_ray_for_copd,line,outpatient,diagnosis,airway
          x_ray_for_fracture,line,outpatient,service,imaging
          x_ray_for_fracture,line,outpatient,diagnosis,injury
          alpha_1,line,outpatient,service,drug
          alpha_1,line,outpatient,service,alpha_1
          other_drug_for_asthma,line,outpatient,service,drug
          other_drug_for_asthma,line,outpatient,diagnosis,airway
          biologic_for_asthma,line,outpatient,service,drug
          biologic_for_asthma,line,outpatient,service,biologic
          biologic_for_asthma,line,outpatient,diagnosis,airway
          biologic_for_hives,line,outpatient,service,drug
          biologic_for_hives,line,outpatient,service,biologic
          service_on_diagnosis_list,line,outpatient,service,imaging
          service_on_diagnosis_list,line,outpatient,service,airway
          two_rules,line,outpatient,service,lung_test
          two_rules,line,outpatient,service,imaging
          two_rules,line,outpatient,diagnosis,airway
    expect:
      format: csv
      rows: |
        service_key,rule_id
        test,alone
        x_ray_for_copd,with_diagnosis
        alpha_1,with_detail
        biologic_for_asthma,with_both
        two_rules,with_diagnosis

  - name: mips_4_5_the_shipped_rules_reach_every_category_and_theme
    description: Section 4.5's categories, its example of a stress test, and section 3.0's 14 themes. Hospice is no category.
    model: int_mips_assigned_services
    overrides: *shipped
    given:
      - input: ref('mips_service_rules')
        format: sql
        rows: select * from {% raw %}{{ this }}{% endraw %}
      - input: ref('int_mips_service_lists')
        format: csv
        rows: |
          service_key,service_type,service_category,rule_part,list_name
          stress_test,line,outpatient,service,mips_lung_function_test
          chest_x_ray,line,outpatient,service,mips_chest_imaging
          chest_x_ray,line,outpatient,diagnosis,mips_respiratory_category
          lung_reduction,line,outpatient,service,mips_lung_operation
          lung_reduction,line,outpatient,diagnosis,mips_airway_category
          rehabilitation,line,outpatient,service,mips_pulmonary_rehabilitation
          breathless,line,emergency,service,mips_emergency_service
          breathless,line,emergency,diagnosis,mips_symptom_category
          fibrillation,line,emergency,service,mips_emergency_service
          fibrillation,line,emergency,diagnosis,mips_arrhythmia_category
          fracture,line,emergency,service,mips_emergency_service
          copd_stay,stay,inpatient,service,mips_copd_drg
          pneumonia_stay,stay,inpatient,service,mips_pneumonia_drg
          sepsis_stay,stay,inpatient,service,mips_sepsis_drg
          sepsis_stay,stay,inpatient,diagnosis,mips_sepsis_category
          oxygen,line,dme,service,mips_oxygen_equipment
          hospice_oxygen,line,hospice,service,mips_oxygen_equipment
          home_nursing,line,home_health,service,mips_home_health_service
          home_nursing,line,home_health,diagnosis,mips_complication_category
          budesonide,fill,part_d,service,mips_inhaled_controller
          prednisone,fill,part_d,service,mips_oral_steroid
          varenicline,fill,part_d,service,mips_cessation_drug
    expect:
      format: csv
      rows: |
        service_key,clinical_theme
        stress_test,chronic_care
        chest_x_ray,pulmonary_imaging
        lung_reduction,lung_surgery
        rehabilitation,home_health_and_rehabilitation
        breathless,non_specific_symptoms
        fibrillation,arrhythmias
        copd_stay,exacerbation
        pneumonia_stay,other_respiratory_complications
        sepsis_stay,sepsis
        oxygen,nebulizers_and_home_oxygen
        home_nursing,other_post_acute_care
        budesonide,chronic_care_medications
        prednisone,exacerbation_medications
        varenicline,tobacco_cessation_medications

  - name: mips_4_5_related_services_in_the_window_are_assigned
    description: Section 4.5's examples. A pulmonary stress test (94618) is assigned, and a knee arthroplasty (27447) is not.
    model: int_mips_episode_service_lines
    given:
      - *episode
      - input: ref('int_mips_assigned_services')
        rows: [{service_type: line, service_key: "outpatient|94618||||", rule_id: lung_test}]
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          person_id,service_date,service_category,hcpcs_code,unassignable_reason
          p,2022-12-31,outpatient,94618,
          p,2023-01-01,outpatient,94618,
          p,2023-06-01,outpatient,27447,
          p,2023-07-01,outpatient,94618,no_positive_payment
          p,2023-12-31,outpatient,94618,
          p,2024-01-01,outpatient,94618,
      - {input: ref('int_mips_episode_stays'), rows: []}
      - {input: ref('int_mips_qualifying_lines'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        service_date,rule,is_included
        2023-01-01,lung_test,true
        2023-06-01,no_matching_rule,false
        2023-07-01,no_positive_payment,false
        2023-12-31,lung_test,true

  - name: mips_4_5_the_tins_trigger_and_reaffirming_claims_are_assigned_whole
    description: Section 4.5. Claim 1 is the episode's TIN's, and its unrelated line counts too. Claim 2 is another TIN's.
    model: int_mips_episode_service_lines
    given:
      - *episode
      - input: ref('int_mips_qualifying_lines')
        rows: [{claim_key: 1, tin: T}, {claim_key: 2, tin: U}]
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          line_key,claim_key,person_id,service_date,hcpcs_code
          1,1,p,2023-06-01,99213
          2,1,p,2023-06-01,11720
          3,2,p,2023-06-01,11720
      - {input: ref('int_mips_assigned_services'), rows: []}
      - {input: ref('int_mips_episode_stays'), rows: []}
      - {input: ref('int_code_matches'), rows: []}
    expect:
      format: csv
      rows: |
        line_key,rule,is_included
        1,trigger_or_reaffirming_claim,true
        2,trigger_or_reaffirming_claim,true
        3,no_matching_rule,false

  - name: mips_4_5_inpatient_evaluation_follows_an_assigned_stay
    description: Section 4.5. Two assigned stays run from 1 to 10 March and share the 5th. June's is not assigned.
    model: int_mips_episode_service_lines
    given:
      - *episode
      - input: ref('int_code_matches')
        rows: [{list_name: mips_inpatient_evaluation, code_system: hcpcs, code: "99232"}]
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,person_id,admission_date,discharge_date,is_assigned_inpatient
          e,p,2023-03-01,2023-03-05,true
          e,p,2023-03-05,2023-03-10,true
          e,p,2023-06-01,2023-06-05,false
          e,p,2023-12-30,2024-01-05,true
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          line_key,person_id,service_date,care_setting,hcpcs_code
          1,p,2023-02-28,professional,99232
          2,p,2023-03-01,professional,99232
          3,p,2023-03-02,professional,11720
          4,p,2023-03-05,professional,99232
          5,p,2023-03-10,professional,99232
          6,p,2023-03-11,professional,99232
          7,p,2023-06-02,professional,99232
          8,p,2023-12-31,professional,99232
          9,p,2024-01-01,professional,99232
      - {input: ref('int_mips_assigned_services'), rows: []}
      - {input: ref('int_mips_qualifying_lines'), rows: []}
    expect:
      format: csv
      rows: |
        service_date,rule
        2023-02-28,no_matching_rule
        2023-03-01,inpatient_evaluation
        2023-03-02,no_matching_rule
        2023-03-05,inpatient_evaluation
        2023-03-10,inpatient_evaluation
        2023-03-11,no_matching_rule
        2023-06-02,no_matching_rule
        2023-12-31,inpatient_evaluation

  - name: mips_4_5_related_fills_count_in_the_window_of_an_episode_with_part_d
    description: Section 4.5. A fill needs a rule, a positive cost to Medicare, and an episode in a Part D stratum.
    model: int_mips_episode_lines
    overrides: *medicare
    given:
      - input: ref('int_mips_costed_episodes')
        format: csv
        rows: |
          episode_id,person_id,episode_start_date,episode_end_date
          with_part_d,p,2023-01-01,2023-12-31
          without_part_d,q,2023-01-01,2023-12-31
      - input: ref('int_mips_episode_coverage')
        rows: [{episode_id: with_part_d, has_part_d: true}, {episode_id: without_part_d, has_part_d: false}]
      - input: ref('int_mips_assigned_services')
        rows: [{service_type: fill, service_key: albuterol, rule_id: reliever}]
      - input: ref('int_pharmacy_claim_lines')
        format: csv
        rows: |
          person_id,dispensing_date,drug_key,payer_type,has_cost,standardized_amount
          p,2022-12-31,albuterol,medicare,true,100
          p,2023-01-01,albuterol,medicare,true,0.01
          p,2023-02-01,albuterol,medicare,true,0
          p,2023-03-01,albuterol,medicare,false,47
          p,2023-04-01,albuterol,medicaid,true,100
          p,2023-05-01,lisinopril,medicare,true,100
          p,2023-12-31,albuterol,medicare,true,100
          p,2024-01-01,albuterol,medicare,true,100
          q,2023-06-01,albuterol,medicare,true,100
          q,2023-07-01,lisinopril,medicare,true,100
      - {input: ref('int_mips_episode_service_lines'), rows: []}
      - {input: ref('int_mips_episode_stay_lines'), rows: []}
    expect:
      format: csv
      rows: |
        episode_id,service_date,rule,is_included
        with_part_d,2023-01-01,reliever,true
        with_part_d,2023-02-01,no_positive_payment,false
        with_part_d,2023-03-01,no_drug_cost,false
        with_part_d,2023-04-01,other_payer,false
        with_part_d,2023-05-01,no_matching_rule,false
        with_part_d,2023-12-31,reliever,true
        without_part_d,2023-06-01,no_part_d,false
        without_part_d,2023-07-01,no_matching_rule,false

  - name: mips_4_5_assigned_cost_is_summed_and_scaled_to_365_days
    description: Section 4.5. $300 over 500 days is $219 a year. The divisor is the episode's days, not its assigned days.
    model: int_mips_episode_costs
    given:
      - input: ref('int_mips_episodes')
        format: csv
        rows: |
          episode_id,episode_days,assigned_days
          days_500,500,500
          days_366,366,366
          overlapping,365,270
          no_cost,365,365
      - input: ref('int_mips_episode_lines')
        format: csv
        rows: |
          episode_id,is_included,included_amount
          days_500,true,100
          days_500,true,200
          days_500,false,9000
          days_366,true,732
          overlapping,true,150
    expect:
      format: csv
      rows: |
        episode_id,observed_cost,scaled_observed_cost
        days_500,300,219
        days_366,732,730
        overlapping,150,150
        no_cost,0,0
