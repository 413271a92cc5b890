unit_tests:
  - name: ohio_4_6_a_third_party_amount_counts_unless_it_is_a_clinics_in_a_plans_episode
    description: 4.6. The exception needs all of a professional, fee-for-service claim, an FQHC or RHC, and a plan's episode.
    model: int_ohio_episode_facts
    given:
      - &no_coverage {input: ref('int_ohio_coverage_spans'), rows: []}
      - &no_stays {input: ref('int_ohio_hospitalization_claims'), rows: []}
      - {input: ref('int_ohio_facility_claims'), rows: []}
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id,is_managed_care
          no_amount,false
          inpatient,false
          long_term_care,false
          exception,true
          outpatient_clinic,true
          office,true
          paid_by_the_plan,true
          fee_for_service_episode,false
      - input: ref('int_ohio_placed_claims')
        format: csv
        rows: |
          episode_id,has_third_party_amount,claim_type,is_from_fqhc_or_rhc,is_managed_care
          no_amount,false,professional,false,false
          inpatient,true,inpatient,false,false
          long_term_care,true,long_term_care,false,false
          exception,true,professional,true,false
          outpatient_clinic,true,outpatient,true,false
          office,true,professional,false,false
          paid_by_the_plan,true,professional,true,true
          fee_for_service_episode,true,professional,true,false
    expect:
      format: csv
      rows: |
        episode_id,has_third_party_amount
        no_amount,false
        inpatient,true
        long_term_care,false
        exception,false
        outpatient_clinic,true
        office,true
        paid_by_the_plan,true
        fee_for_service_episode,true

  - name: ohio_4_6_a_header_paid_stay_needs_a_valid_drg_and_severity
    description: 4.6, missing DRG. A severity is 1 to 4, and an MS-DRG needs none.
    model: int_ohio_episode_facts
    given:
      - *no_coverage
      - *no_stays
      - input: ref('int_ohio_episodes')
        format: csv
        rows: |
          episode_id
          severity_1_and_4
          severity_0
          severity_5
          no_severity
          invalid_drg
          ms_drg
          not_header_paid_inpatient
      - input: ref('int_ohio_placed_claims')
        format: csv
        rows: |
          episode_id,condition,claim_key,claim_type
          severity_1_and_4,asthma,1,inpatient
          severity_1_and_4,asthma,2,inpatient
          severity_0,asthma,3,inpatient
          severity_5,asthma,4,inpatient
          no_severity,asthma,5,inpatient
          invalid_drg,asthma,6,inpatient
          ms_drg,asthma,7,inpatient
          not_header_paid_inpatient,asthma,8,inpatient
          not_header_paid_inpatient,asthma,9,outpatient
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,claim_type,is_drg_paid,has_valid_drg,drg_system,drg_severity
          asthma,1,inpatient,true,true,apr_drg,1
          asthma,2,inpatient,true,true,apr_drg,4
          asthma,3,inpatient,true,true,apr_drg,0
          asthma,4,inpatient,true,true,apr_drg,5
          asthma,5,inpatient,true,true,apr_drg,
          asthma,6,inpatient,true,false,apr_drg,2
          asthma,7,inpatient,true,true,ms_drg,
          asthma,8,inpatient,false,false,apr_drg,
          asthma,9,outpatient,true,false,apr_drg,
    expect:
      format: csv
      rows: |
        episode_id,lacks_drg,lacks_severity
        severity_1_and_4,false,false
        severity_0,false,true
        severity_5,false,true
        no_severity,false,true
        invalid_drg,true,false
        ms_drg,false,false
        not_header_paid_inpatient,false,false

  - name: ohio_4_6_statuses_and_lengths_of_stay_come_from_the_episodes_claims
    description: >-
      4.6. Claim 4 is not assigned to an episode. The stays last 1, 3 and 2 days, as in the glossary's three examples
      of a duration.
    model: int_ohio_episode_facts
    given:
      - *no_coverage
      - input: ref('int_ohio_episodes')
        rows: [{episode_id: went_home}, {episode_id: left}, {episode_id: expired}]
      - input: ref('int_ohio_placed_claims')
        format: csv
        rows: |
          episode_id,condition,claim_key,claim_type
          went_home,asthma,1,inpatient
          left,asthma,2,inpatient
          expired,asthma,3,inpatient
          expired,asthma,5,outpatient
      - input: ref('int_ohio_facility_claims')
        format: csv
        rows: |
          condition,claim_key,has_left_against_advice,has_expired
          asthma,1,false,false
          asthma,2,true,false
          asthma,3,false,false
          asthma,4,true,true
          asthma,5,false,true
      - input: ref('int_ohio_hospitalization_claims')
        format: csv
        rows: |
          condition,claim_key,hospitalization_start_date,hospitalization_end_date
          asthma,1,2014-01-01,2014-01-01
          asthma,2,2014-01-01,2014-01-03
          asthma,3,2014-01-01,2014-01-02
          asthma,4,2013-11-01,2014-01-02
    expect:
      format: csv
      rows: |
        episode_id,has_left_against_advice,has_expired,longest_stay_days
        went_home,false,false,1
        left,true,false,3
        expired,false,true,2
