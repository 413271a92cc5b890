unit_tests:
  - name: mips_4_5_a_related_paid_stay_is_assigned_whole_where_it_begins
    description: Section 4.5. Stays 1 to 4 begin at the window's edges. No rule matches stay 5, and stay 6 is unpaid.
    model: int_mips_episode_stays
    given:
      - input: ref('int_mips_costed_episodes')
        rows: [{episode_id: e, person_id: p, episode_start_date: 2023-01-01, episode_end_date: 2023-12-31}]
      - input: ref('int_stays')
        format: csv
        rows: |
          stay_key,person_id,admission_date,discharge_date
          1,p,2022-12-31,2023-01-01
          2,p,2023-01-01,2023-01-05
          3,p,2023-12-31,2024-01-05
          4,p,2024-01-01,2024-01-05
          5,p,2023-06-01,2023-06-05
          6,p,2023-07-01,2023-07-05
      - input: ref('int_mips_assigned_services')
        format: csv
        rows: |
          service_type,service_key,rule_id
          stay,1,copd
          stay,2,copd
          stay,3,copd
          stay,4,copd
          stay,6,copd
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          stay_key,line_cost,unassignable_reason
          1,5000,
          2,5000,
          3,5000,
          3,-300,
          4,5000,
          5,5000,
          6,0,no_positive_payment
    expect:
      format: csv
      rows: |
        stay_key,stay_cost,begins_in_window,is_assigned_inpatient
        1,5000,false,false
        2,5000,true,true
        3,4700,true,true
        5,5000,true,false
        6,,true,false

  - name: mips_4_5_snf_the_day_of_discharge_is_not_a_paid_day
    description: >-
      Section 4.5. Claim 1 ends in a discharge, 2 is of a single day, 3 is of someone still a patient, and 4 ends before
      its discharge. Claims 5 and 6 have no status, and only the last of the stay ends in a discharge.
    model: int_mips_snf_claims
    given:
      - &cap
        input: ref('int_mips_parameters')
        rows: [{snf_cap_days: 30}]
      - &still_patient
        input: ref('int_code_matches')
        rows: [{list_name: discharge_status_still_patient, code_system: discharge_status, code: "30"}]
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,claim_start_date,claim_end_date,discharge_date,discharge_disposition_code
          1,2023-03-01,2023-03-10,2023-03-10,01
          2,2023-03-01,2023-03-01,2023-03-01,01
          3,2023-03-01,2023-03-10,2023-03-10,30
          4,2023-03-01,2023-03-10,2023-03-11,01
          5,2023-03-01,2023-03-10,2023-03-10,
          6,2023-03-11,2023-03-20,2023-03-20,
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          claim_key,stay_key,care_setting
          1,1,snf
          2,2,snf
          3,3,snf
          4,4,snf
          5,5,snf
          6,5,snf
      - input: ref('int_stays')
        format: csv
        rows: |
          stay_key,last_billed_date
          1,2023-03-10
          2,2023-03-01
          3,2023-03-10
          4,2023-03-10
          5,2023-03-20
    expect:
      format: csv
      rows: |
        claim_key,last_paid_date
        1,2023-03-09
        2,2023-03-01
        3,2023-03-10
        4,2023-03-10
        5,2023-03-10
        6,2023-03-19

  - name: mips_4_5_snf_only_a_stays_first_30_paid_days_count
    description: >-
      Section 4.5. Stay 1 has 30 paid days and stay 2 has 31. Stay 3's claims share a day, which uses up the cap once.
      Stay 4's first claim is unpaid, and uses none.
    model: int_mips_snf_claims
    given:
      - *cap
      - *still_patient
      - input: ref('int_medical_claims')
        format: csv
        rows: |
          claim_key,claim_start_date,claim_end_date,discharge_disposition_code
          1,2023-03-01,2023-03-30,30
          2,2023-03-01,2023-03-31,30
          3,2023-03-01,2023-03-20,30
          4,2023-03-20,2023-04-10,30
          5,2023-04-12,2023-04-20,30
          6,2023-03-01,2023-03-31,30
          7,2023-04-01,2023-05-10,30
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          claim_key,stay_key,care_setting,unassignable_reason
          1,1,snf,
          2,2,snf,
          3,3,snf,
          4,3,snf,
          5,3,snf,
          6,4,snf,no_positive_payment
          7,4,snf,
      - input: ref('int_stays')
        rows: [{stay_key: 1}, {stay_key: 2}, {stay_key: 3}, {stay_key: 4}]
    expect:
      format: csv
      rows: |
        claim_key,last_counted_date
        1,2023-03-30
        2,2023-03-30
        3,2023-03-20
        4,2023-03-30
        5,2023-03-30
        7,2023-04-30

  - name: mips_4_5_snf_counts_when_its_qualifying_stay_is_assigned
    description: Section 4.5. The qualifying stay is the one that the claim names, else the latest in the 30 days before.
    model: int_mips_snf_stays
    given:
      - &link
        input: ref('int_mips_parameters')
        rows: [{snf_link_days: 30}]
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,stay_key,care_setting,admission_date,discharge_date,qualifying_stay_end_date,begins_in_window,is_assigned_inpatient
          day_0,,inpatient,,2023-05-01,,true,true
          day_0,1,snf,2023-05-01,,,true,false
          day_30,,inpatient,,2023-04-01,,true,true
          day_30,1,snf,2023-05-01,,,true,false
          day_31,,inpatient,,2023-03-31,,true,true
          day_31,1,snf,2023-05-01,,,true,false
          no_stay,1,snf,2023-05-01,,,true,false
          latest_unassigned,,inpatient,,2023-04-10,,true,true
          latest_unassigned,,inpatient,,2023-04-20,,true,false
          latest_unassigned,1,snf,2023-05-01,,,true,false
          names_assigned,,inpatient,,2023-02-01,,true,true
          names_assigned,,inpatient,,2023-04-20,,true,false
          names_assigned,1,snf,2023-05-01,,2023-02-01,true,false
          names_unassigned,,inpatient,,2023-04-10,,true,false
          names_unassigned,,inpatient,,2023-04-20,,true,true
          names_unassigned,1,snf,2023-05-01,,2023-04-10,true,false
      - input: ref('int_mips_snf_claims')
        rows: [{stay_key: 1, claim_key: 1}]
    expect:
      rows: [{episode_id: day_0}, {episode_id: day_30}, {episode_id: names_assigned}]

  - name: mips_4_5_snf_claims_are_prorated_to_the_cap_and_the_window
    description: >-
      Section 4.5. The cap takes nothing from claim 1, half of claim 2 and all of claim 3. Of claim 4's 40 days 10 are
      in the window, of claim 5's 10 days one is, and of claim 6's none.
    model: int_mips_snf_stays
    given:
      - *link
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,episode_end_date,stay_key,care_setting,admission_date,discharge_date,begins_in_window,is_assigned_inpatient
          e,2023-12-31,1,inpatient,2023-02-25,2023-03-01,true,true
          e,2023-12-31,2,snf,2023-03-01,,true,false
          e,2023-12-31,3,inpatient,2023-12-18,2023-12-22,true,true
          e,2023-12-31,4,snf,2023-12-22,,true,false
          e,2023-12-31,5,snf,2023-12-31,,true,false
      - input: ref('int_mips_snf_claims')
        format: csv
        rows: |
          stay_key,claim_key,first_paid_date,last_paid_date,last_counted_date
          2,1,2023-03-01,2023-03-20,2023-03-20
          2,2,2023-03-21,2023-04-09,2023-03-30
          2,3,2023-04-10,2023-04-19,2023-03-30
          4,4,2023-12-22,2024-01-30,2024-01-20
          5,5,2023-12-31,2024-01-09,2024-01-09
          5,6,2024-01-10,2024-01-19,2024-01-19
    expect:
      format: csv
      rows: |
        claim_key,assigned_share
        1,1
        2,0.5
        3,0
        4,0.25
        5,0.1
        6,0

  - name: mips_4_5_irf_and_ltch_count_within_7_days_of_an_assigned_discharge
    description: Section 4.5. Assigned stays end on 1 and 2 March, and one that is not assigned on 1 June.
    model: int_mips_irf_ltch_stays
    overrides: &no_saved_model
      macros: {respiratory_episodes.config_files: {}}
    given:
      - input: ref('int_mips_parameters')
        rows: [{post_acute_link_days: 7, post_acute_cap_percentile: 90}]
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,stay_key,care_setting,admission_date,discharge_date,stay_cost,is_assigned_inpatient
          e,1,inpatient,2023-02-25,2023-03-01,5000,true
          e,2,inpatient,2023-03-02,2023-03-02,5000,true
          e,3,irf,2023-02-28,,1000,false
          e,4,irf,2023-03-01,,1000,false
          e,5,ltch,2023-03-03,,1000,false
          e,6,snf,2023-03-03,,1000,false
          e,7,irf,2023-03-09,,1000,false
          e,8,irf,2023-03-10,,1000,false
          e,9,inpatient,2023-05-25,2023-06-01,5000,false
          e,10,ltch,2023-06-01,,1000,false
    expect:
      rows: [{stay_key: 4}, {stay_key: 5}, {stay_key: 7}]

  - name: mips_4_5_irf_and_ltch_are_capped_separately_at_a_percentile
    description: >-
      Section 4.5 and footnote 34, with the 75th percentile for the 90th. The year's four episodes with assigned IRF
      cost $1,000, $2,000, $4,000 and $16,000, so the cap is the mean of the last two.
    model: int_mips_irf_ltch_stays
    overrides: *no_saved_model
    given:
      - input: ref('int_mips_parameters')
        rows: [{post_acute_link_days: 7, post_acute_cap_percentile: 75}]
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,stay_key,care_setting,admission_date,discharge_date,stay_cost,is_assigned_inpatient,is_in_year
          low,1,inpatient,,2023-03-01,,true,true
          low,2,irf,2023-03-01,,1000,false,true
          low,3,ltch,2023-03-05,,40000,false,true
          middle,4,inpatient,,2023-03-01,,true,true
          middle,5,irf,2023-03-01,,2000,false,true
          high,6,inpatient,,2023-03-01,,true,true
          high,7,irf,2023-03-01,,4000,false,true
          two_stays,8,inpatient,,2023-03-01,,true,true
          two_stays,9,irf,2023-03-01,,8000,false,true
          two_stays,10,irf,2023-03-05,,8000,false,true
          unassigned,11,irf,2023-03-01,,99000,false,true
          still_open,12,inpatient,,2023-03-01,,true,false
          still_open,13,irf,2023-03-01,,20000,false,false
    expect:
      format: csv
      rows: |
        episode_id,stay_key,cap,assigned_share
        low,2,10000,1
        low,3,40000,1
        middle,5,10000,1
        high,7,10000,1
        two_stays,9,10000,0.625
        two_stays,10,10000,0.625
        still_open,13,10000,0.5

  - name: mips_4_5_irf_cost_above_the_90th_percentile_is_capped
    description: Section 4.5. Ten episodes cost $1,000 to $9,000 and $16,000. The cap is halfway between the last two.
    model: int_mips_irf_ltch_stays
    overrides: *no_saved_model
    given:
      - input: ref('int_mips_parameters')
        rows: [{post_acute_link_days: 7, post_acute_cap_percentile: 90}]
      - {input: ref('saved_risk_model'), rows: []}
      - input: ref('int_mips_episode_stays')
        format: sql
        rows: |
          select
              n as episode_id, n as stay_key, care_setting, true as is_in_year,
              date '2023-03-01' as admission_date, date '2023-03-01' as discharge_date,
              case when n = 10 then 16000 else 1000 * n end as stay_cost,
              care_setting = 'inpatient' as is_assigned_inpatient
          from generate_series(1, 10) as numbers (n)
          cross join (values ('inpatient'), ('irf')) as settings (care_setting)
    expect:
      format: sql
      rows: |
        select
            n as episode_id, n as stay_key, 'irf' as care_setting, cast(12500 as double) as cap,
            case when n = 10 then 12500 / 16000 else 1 end as assigned_share
        from generate_series(1, 10) as numbers (n)

  - name: mips_4_5_a_stays_lines_take_its_share_to_the_cent
    description: Section 4.5. Half of the prorated claim's $200.02 is $100.01, although each line's half rounds up.
    model: int_mips_episode_stay_lines
    given:
      - input: ref('int_mips_episode_stays')
        format: csv
        rows: |
          episode_id,stay_key,care_setting,rule_id,begins_in_window,is_assigned_inpatient
          assigned,1,inpatient,copd,true,true
          unrelated,2,inpatient,,true,false
          began_before,3,inpatient,copd,false,false
          prorated,4,snf,,true,false
          capped,5,irf,,true,false
          unlinked,6,ltch,,true,false
      - input: ref('int_mips_snf_stays')
        rows: [{episode_id: prorated, claim_key: 5, assigned_share: 0.5}, {episode_id: prorated, claim_key: 6, assigned_share: 1}]
      - input: ref('int_mips_irf_ltch_stays')
        rows: [{episode_id: capped, stay_key: 5, assigned_share: 0.625}]
      - input: ref('int_mips_cost_lines')
        format: csv
        rows: |
          line_key,stay_key,claim_key,line_cost,unassignable_reason
          1,1,1,5000,
          2,1,2,700,other_payer
          3,2,3,5000,
          4,3,4,5000,
          5,4,5,100.01,
          6,4,5,100.01,
          7,4,6,300,
          8,5,7,8000,
          9,6,8,8000,
      - input: ref('int_medical_claim_lines')
        format: csv
        rows: |
          line_key,claim_line_number
          1,1
          2,1
          3,1
          4,1
          5,1
          6,2
          7,1
          8,1
          9,1
    expect:
      format: csv
      rows: |
        episode_id,line_key,rule,is_included,included_amount
        assigned,1,copd,true,5000
        assigned,2,other_payer,false,
        unrelated,3,no_matching_rule,false,
        began_before,4,stay_began_before_window,false,
        prorated,5,snf_stay_prorated,true,50.01
        prorated,6,snf_stay_prorated,true,50.00
        prorated,7,snf_stay,true,300
        capped,8,irf_stay_capped,true,5000
        unlinked,9,no_assigned_inpatient_stay,false,
