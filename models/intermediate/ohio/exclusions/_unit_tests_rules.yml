unit_tests:
  - name: ohio_4_6_the_pap_is_a_known_drg_paid_hospital_in_ohio
    description: 4.6, exempt PAP, PAP out of state and no PAP. An unknown type is exempt, and an unknown state is not outside Ohio.
    model: int_ohio_rule_exclusions
    overrides: &no_vocabulary
      macros: {vocabularies: {}}
    given:
      - &parameters
        input: ref('int_ohio_parameters')
        format: csv
        rows: |
          condition,home_state,minimum_age,maximum_age,long_hospitalization_days,incomplete_episode_threshold,max_risk_factors
          asthma,OH,2,64,30,75,2
          copd,OH,18,64,30,50,2
      - &full_input
        input: ref('int_input_presence')
        format: csv
        rows: |
          data_element,row_count
          enrolment,1
          provider_type,1
          drg_payment,1
          billing_provider_id,1
          drg_code,1
          drg_severity,1
          birth_date,1
      - &hospitals
        input: ref('int_ohio_code_roles')
        rows: [{condition: asthma, list_role: hospital_provider_type, code_system: provider_type, code: "01"}]
      - &providers
        input: ref('int_providers')
        rows: [{provider_id: ohio, state: OH}, {provider_id: kentucky, state: KY}]
      - &no_factors {input: ref('int_ohio_episode_risk_factors'), rows: []}
      - &no_lines {input: ref('int_ohio_placed_lines'), rows: []}
      - &no_comorbidities {input: ref('int_ohio_comorbidities'), rows: []}
      - &no_changes {input: ref('int_ohio_payer_changes'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,pap_id,pap_type,trigger_claim_type,is_trigger_drg_paid
          visit,asthma,ohio,01,outpatient,false
          header_paid,asthma,ohio,01,inpatient,true
          detail_paid,asthma,ohio,01,inpatient,false
          clinic,asthma,ohio,50,outpatient,false
          type_unknown,asthma,ohio,,outpatient,false
          kentucky,asthma,kentucky,01,outpatient,false
          state_unknown,asthma,unlisted,01,outpatient,false
          no_pap,asthma,,,outpatient,false
      - input: ref('int_ohio_episode_facts')
        format: csv
        rows: &pap_cases |
          episode_id
          visit
          header_paid
          detail_paid
          clinic
          type_unknown
          kentucky
          state_unknown
          no_pap
      - {input: ref('int_ohio_episode_spend'), format: csv, rows: *pap_cases}
    expect:
      format: csv
      rows: |
        episode_id,is_excluded_exempt_pap,is_excluded_pap_out_of_state,is_excluded_no_pap
        visit,false,false,false
        header_paid,false,false,false
        detail_paid,true,false,false
        clinic,true,false,false
        type_unknown,true,false,false
        kentucky,false,true,false
        state_unknown,false,false,false
        no_pap,false,false,true

  - name: ohio_4_6_valid_ages_are_2_to_64_for_asthma_and_18_to_64_for_copd
    description: 2.3.6 and 4.6. An invalid age excludes too.
    model: int_ohio_rule_exclusions
    overrides: *no_vocabulary
    given:
      - *parameters
      - *full_input
      - *hospitals
      - *providers
      - *no_factors
      - *no_lines
      - *no_comorbidities
      - *no_changes
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age
          asthma_1,asthma,1
          asthma_2,asthma,2
          asthma_64,asthma,64
          asthma_65,asthma,65
          copd_17,copd,17
          copd_18,copd,18
          copd_64,copd,64
          copd_65,copd,65
          invalid,asthma,
      - input: ref('int_ohio_episode_facts')
        format: csv
        rows: &age_cases |
          episode_id
          asthma_1
          asthma_2
          asthma_64
          asthma_65
          copd_17
          copd_18
          copd_64
          copd_65
          invalid
      - {input: ref('int_ohio_episode_spend'), format: csv, rows: *age_cases}
    expect:
      format: csv
      rows: |
        episode_id,is_excluded_age
        asthma_1,true
        asthma_2,false
        asthma_64,false
        asthma_65,true
        copd_17,true
        copd_18,false
        copd_64,false
        copd_65,true
        invalid,true

  - name: ohio_4_6_a_long_stay_low_spend_many_risk_factors_or_death_excludes
    description: 4.6. The limits here are 30 days, $75, two factors, and a death after the episode. One episode is at them all.
    model: int_ohio_rule_exclusions
    overrides: *no_vocabulary
    given:
      - *parameters
      - *full_input
      - *hospitals
      - *providers
      - *no_lines
      - *no_comorbidities
      - *no_changes
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age,pap_id,pap_type,episode_end_date,death_date
          at_limits,asthma,30,ohio,01,2023-03-31,2023-04-01
          31_days,asthma,30,ohio,01,2023-03-31,
          a_cent_short,asthma,30,ohio,01,2023-03-31,
          three_factors,asthma,30,ohio,01,2023-03-31,
          died_last_day,asthma,30,ohio,01,2023-03-31,2023-03-31
          died_before,asthma,30,ohio,01,2023-03-31,2023-01-01
      - input: ref('int_ohio_episode_facts')
        format: csv
        rows: |
          episode_id,longest_stay_days
          at_limits,30
          31_days,31
          a_cent_short,
          three_factors,
          died_last_day,
          died_before,
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id,spend,normalized_spend
          at_limits,75,70
          31_days,500,500
          a_cent_short,74.99,80
          three_factors,500,500
          died_last_day,500,500
          died_before,500,500
      - input: ref('int_ohio_episode_risk_factors')
        format: csv
        rows: |
          episode_id,factor_number
          at_limits,1
          at_limits,6
          three_factors,1
          three_factors,6
          three_factors,7
    expect:
      format: csv
      rows: |
        episode_id,is_excluded_by_rule,is_excluded_long_hospitalization,is_excluded_incomplete_episode,is_excluded_multiple_comorbidities,is_excluded_death
        at_limits,false,false,false,false,false
        31_days,true,true,false,false,false
        a_cent_short,true,false,true,false,false
        three_factors,true,false,false,true,false
        died_last_day,true,false,false,false,true
        died_before,true,false,false,false,true

  - name: ohio_4_6_each_exclusion_that_applies_is_flagged
    description: 4.6. Any one makes the episode invalid. A long-term care line need only overlap the episode.
    model: int_ohio_rule_exclusions
    overrides: *no_vocabulary
    given:
      - *parameters
      - *full_input
      - *hospitals
      - *providers
      - *no_factors
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,condition,member_age,pap_id,pap_type
          valid,asthma,30,ohio,01
          gap,asthma,30,ohio,01
          new_plan,asthma,30,ohio,01
          dual,asthma,30,ohio,01
          third_party_amount,asthma,30,ohio,01
          third_party_cover,asthma,30,ohio,01
          no_drg,asthma,30,ohio,01
          no_severity,asthma,30,ohio,01
          left,asthma,30,ohio,01
          nursing_home,asthma,30,ohio,01
          expired,asthma,30,ohio,01
          hiv,asthma,30,ohio,01
          dual_and_expired,asthma,30,ohio,01
      - input: ref('int_ohio_episode_facts')
        rows:
          - {episode_id: valid, has_full_coverage: true}
          - {episode_id: gap, has_full_coverage: false}
          - {episode_id: new_plan}
          - {episode_id: dual, has_dual_coverage: true}
          - {episode_id: third_party_amount, has_third_party_amount: true}
          - {episode_id: third_party_cover, has_third_party_coverage: true}
          - {episode_id: no_drg, lacks_drg: true}
          - {episode_id: no_severity, lacks_severity: true}
          - {episode_id: left, has_left_against_advice: true}
          - {episode_id: nursing_home}
          - {episode_id: expired, has_expired: true}
          - {episode_id: hiv}
          - {episode_id: dual_and_expired, has_dual_coverage: true, has_expired: true}
      - input: ref('int_ohio_episode_spend')
        format: csv
        rows: |
          episode_id
          valid
          gap
          new_plan
          dual
          third_party_amount
          third_party_cover
          no_drg
          no_severity
          left
          nursing_home
          expired
          hiv
          dual_and_expired
      - input: ref('int_ohio_payer_changes')
        rows: [{episode_id: new_plan}]
      - input: ref('int_ohio_comorbidities')
        rows: [{episode_id: hiv, comorbidity: hiv}]
      - input: ref('int_ohio_placed_lines')
        format: csv
        rows: |
          episode_id,claim_type,episode_window
          valid,inpatient,trigger
          nursing_home,long_term_care,
    expect:
      format: csv
      rows: |
        episode_id,is_excluded_by_rule,is_excluded_inconsistent_enrollment,is_excluded_multiple_payers,is_excluded_dual_eligibility,is_excluded_third_party_liability,is_excluded_missing_drg,is_excluded_left_against_advice,is_excluded_long_term_care,is_excluded_death,is_excluded_comorbidity
        valid,false,false,false,false,false,false,false,false,false,false
        gap,true,true,false,false,false,false,false,false,false,false
        new_plan,true,false,true,false,false,false,false,false,false,false
        dual,true,false,false,true,false,false,false,false,false,false
        third_party_amount,true,false,false,false,true,false,false,false,false,false
        third_party_cover,true,false,false,false,true,false,false,false,false,false
        no_drg,true,false,false,false,false,true,false,false,false,false
        no_severity,true,false,false,false,false,true,false,false,false,false
        left,true,false,false,false,false,false,true,false,false,false
        nursing_home,true,false,false,false,false,false,false,true,false,false
        expired,true,false,false,false,false,false,false,false,true,false
        hiv,true,false,false,false,false,false,false,false,false,true
        dual_and_expired,true,false,false,true,false,false,false,false,true,false
