models:
  - name: fct_ohio_episodes
    description: One row per asthma or COPD episode over the whole input, valid or not.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}
      - every_row:
          name: ohio_4_4_spend_breakouts_add_up
          arguments:
            condition: >-
              spend = spend_trigger + spend_post_trigger and spend = spend_inpatient + spend_outpatient +
              spend_professional + spend_pharmacy
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: condition
        data_type: string
        description: '{{ doc("pap_condition") }}'
      - name: payer
        data_type: string
        description: '{{ doc("pap_payer") }}'
      - name: trigger_claim_id
        data_type: string
        description: The claim that starts the episode.
      - name: trigger_kind
        data_type: string
        description: Whether its primary diagnosis is specific or contingent.
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: member_age
        data_type: integer
        description: Completed years at the trigger. Null if unknown or over 100.
      - name: episode_start_date
        data_type: date
        description: First day of the episode.
      - name: episode_end_date
        data_type: date
        description: Last day of the episode.
      - name: is_in_period
        data_type: boolean
        description: Whether it ends in the reporting period.
      - name: pre_trigger_start_date
        data_type: date
        description: Null. These episodes have no pre-trigger window.
      - name: pre_trigger_end_date
        data_type: date
        description: Null. These episodes have no pre-trigger window.
      - name: trigger_start_date
        data_type: date
        description: First day of the trigger window.
      - name: trigger_end_date
        data_type: date
        description: Last day of the trigger window.
      - name: post_trigger_start_date
        data_type: date
        description: First day of the post-trigger window.
      - name: post_trigger_end_date
        data_type: date
        description: Last day of the post-trigger window.
      - name: repeat_exacerbation_count
        data_type: integer
        description: Repeat exacerbations whether or not included in spend.
      - name: pap_id
        data_type: string
        description: The billing provider of the trigger claim.
      - name: pap_name
        data_type: string
        description: '{{ doc("pap_pap_name") }}'
      - name: rendering_provider_id
        data_type: string
        description: The attending provider of the trigger claim.
      - name: rendering_provider_name
        data_type: string
        description: That provider's name.
      - name: is_excluded
        data_type: boolean
        description: Any exclusion applies.
      - name: is_excluded_inconsistent_enrollment
        data_type: boolean
        description: Full Medicaid coverage has a gap in the episode.
      - name: is_excluded_multiple_payers
        data_type: boolean
        description: A managed care plan starts or ends in the episode.
      - name: is_excluded_third_party_liability
        data_type: boolean
        description: A third party paid on a claim or covered the patient.
      - name: is_excluded_dual_eligibility
        data_type: boolean
        description: The patient also had Medicare.
      - name: is_excluded_exempt_pap
        data_type: boolean
        description: The PAP is not a hospital or the trigger stay is detail-paid.
      - name: is_excluded_pap_out_of_state
        data_type: boolean
        description: The PAP is outside the home state.
      - name: is_excluded_no_pap
        data_type: boolean
        description: The trigger claim has no billing provider.
      - name: is_excluded_long_hospitalization
        data_type: boolean
        description: A hospitalization lasts over 30 days.
      - name: is_excluded_long_term_care
        data_type: boolean
        description: A long-term care line overlaps the episode.
      - name: is_excluded_missing_drg
        data_type: boolean
        description: A header-paid stay lacks a valid DRG or severity.
      - name: is_excluded_incomplete_episode
        data_type: boolean
        description: Spend is below the incomplete episode threshold.
      - name: is_excluded_age
        data_type: boolean
        description: The age is unknown or out of range.
      - name: is_excluded_left_against_advice
        data_type: boolean
        description: The patient left against medical advice.
      - name: is_excluded_death
        data_type: boolean
        description: The patient died by the last day.
      - name: is_excluded_comorbidity
        data_type: boolean
        description: The patient has an excluding comorbidity.
      - name: is_excluded_multiple_comorbidities
        data_type: boolean
        description: The episode has too many risk factors.
      - name: is_excluded_high_outlier
        data_type: boolean
        description: Adjusted spend is above the high outlier threshold.
      - name: exclusion_reasons
        data_type: string
        description: Every exclusion that applies.
      - name: comorbidities
        data_type: string
        description: Every excluding comorbidity found.
      - name: claim_count
        data_type: integer
        description: Count of included claims.
      - name: claim_count_inpatient
        data_type: integer
        description: Count of included inpatient claims.
      - name: claim_count_outpatient
        data_type: integer
        description: Count of included outpatient claims.
      - name: claim_count_long_term_care
        data_type: integer
        description: Count of included long-term care claims.
      - name: claim_count_professional
        data_type: integer
        description: Count of included professional claims.
      - name: claim_count_pharmacy
        data_type: integer
        description: Count of included pharmacy claims.
      - name: claim_count_pre_trigger
        data_type: integer
        description: Count of included claims in the pre-trigger window.
      - name: claim_count_pre_trigger_inpatient
        data_type: integer
        description: Count of included inpatient claims in the pre-trigger window.
      - name: claim_count_pre_trigger_outpatient
        data_type: integer
        description: Count of included outpatient claims in the pre-trigger window.
      - name: claim_count_pre_trigger_long_term_care
        data_type: integer
        description: Count of included long-term care claims in the pre-trigger window.
      - name: claim_count_pre_trigger_professional
        data_type: integer
        description: Count of included professional claims in the pre-trigger window.
      - name: claim_count_pre_trigger_pharmacy
        data_type: integer
        description: Count of included pharmacy claims in the pre-trigger window.
      - name: claim_count_trigger
        data_type: integer
        description: Count of included claims in the trigger window.
      - name: claim_count_trigger_inpatient
        data_type: integer
        description: Count of included inpatient claims in the trigger window.
      - name: claim_count_trigger_outpatient
        data_type: integer
        description: Count of included outpatient claims in the trigger window.
      - name: claim_count_trigger_long_term_care
        data_type: integer
        description: Count of included long-term care claims in the trigger window.
      - name: claim_count_trigger_professional
        data_type: integer
        description: Count of included professional claims in the trigger window.
      - name: claim_count_trigger_pharmacy
        data_type: integer
        description: Count of included pharmacy claims in the trigger window.
      - name: claim_count_post_trigger
        data_type: integer
        description: Count of included claims in the post-trigger window.
      - name: claim_count_post_trigger_inpatient
        data_type: integer
        description: Count of included inpatient claims in the post-trigger window.
      - name: claim_count_post_trigger_outpatient
        data_type: integer
        description: Count of included outpatient claims in the post-trigger window.
      - name: claim_count_post_trigger_long_term_care
        data_type: integer
        description: Count of included long-term care claims in the post-trigger window.
      - name: claim_count_post_trigger_professional
        data_type: integer
        description: Count of included professional claims in the post-trigger window.
      - name: claim_count_post_trigger_pharmacy
        data_type: integer
        description: Count of included pharmacy claims in the post-trigger window.
      - name: spend
        data_type: decimal(18, 2)
        description: Non-risk-adjusted spend.
      - name: spend_inpatient
        data_type: decimal(18, 2)
        description: Spend on inpatient claims.
      - name: spend_outpatient
        data_type: decimal(18, 2)
        description: Spend on outpatient claims.
      - name: spend_long_term_care
        data_type: decimal(18, 2)
        description: Spend on long-term care claims.
      - name: spend_professional
        data_type: decimal(18, 2)
        description: Spend on professional claims.
      - name: spend_pharmacy
        data_type: decimal(18, 2)
        description: Spend on pharmacy claims.
      - name: spend_pre_trigger
        data_type: decimal(18, 2)
        description: Spend on claims in the pre-trigger window.
      - name: spend_pre_trigger_inpatient
        data_type: decimal(18, 2)
        description: Spend on inpatient claims in the pre-trigger window.
      - name: spend_pre_trigger_outpatient
        data_type: decimal(18, 2)
        description: Spend on outpatient claims in the pre-trigger window.
      - name: spend_pre_trigger_long_term_care
        data_type: decimal(18, 2)
        description: Spend on long-term care claims in the pre-trigger window.
      - name: spend_pre_trigger_professional
        data_type: decimal(18, 2)
        description: Spend on professional claims in the pre-trigger window.
      - name: spend_pre_trigger_pharmacy
        data_type: decimal(18, 2)
        description: Spend on pharmacy claims in the pre-trigger window.
      - name: spend_trigger
        data_type: decimal(18, 2)
        description: Spend on claims in the trigger window.
      - name: spend_trigger_inpatient
        data_type: decimal(18, 2)
        description: Spend on inpatient claims in the trigger window.
      - name: spend_trigger_outpatient
        data_type: decimal(18, 2)
        description: Spend on outpatient claims in the trigger window.
      - name: spend_trigger_long_term_care
        data_type: decimal(18, 2)
        description: Spend on long-term care claims in the trigger window.
      - name: spend_trigger_professional
        data_type: decimal(18, 2)
        description: Spend on professional claims in the trigger window.
      - name: spend_trigger_pharmacy
        data_type: decimal(18, 2)
        description: Spend on pharmacy claims in the trigger window.
      - name: spend_post_trigger
        data_type: decimal(18, 2)
        description: Spend on claims in the post-trigger window.
      - name: spend_post_trigger_inpatient
        data_type: decimal(18, 2)
        description: Spend on inpatient claims in the post-trigger window.
      - name: spend_post_trigger_outpatient
        data_type: decimal(18, 2)
        description: Spend on outpatient claims in the post-trigger window.
      - name: spend_post_trigger_long_term_care
        data_type: decimal(18, 2)
        description: Spend on long-term care claims in the post-trigger window.
      - name: spend_post_trigger_professional
        data_type: decimal(18, 2)
        description: Spend on professional claims in the post-trigger window.
      - name: spend_post_trigger_pharmacy
        data_type: decimal(18, 2)
        description: Spend on pharmacy claims in the post-trigger window.
      - name: normalized_spend
        data_type: decimal(18, 2)
        description: Spend with DRG base payments at the normalized base rate.
      - name: adjusted_spend
        data_type: decimal(18, 2)
        description: Spend times the risk score.
      - name: risk_score
        data_type: double
        description: Risk-neutral spend over predicted spend.
      - name: is_risk_adjusted
        data_type: boolean
        description: False where the score is 1 for want of coefficients or of a positive prediction.
      - name: risk_coefficient_origin
        data_type: string
        description: user or derived.
      - name: risk_factor_count
        data_type: integer
        description: How many risk factors hold.
      - name: has_risk_factor_001
        data_type: boolean
        description: The condition's risk factor 1 in ohio_risk_factors.
      - name: has_risk_factor_002
        data_type: boolean
        description: The condition's risk factor 2 in ohio_risk_factors.
      - name: has_risk_factor_003
        data_type: boolean
        description: The condition's risk factor 3 in ohio_risk_factors.
      - name: has_risk_factor_004
        data_type: boolean
        description: The condition's risk factor 4 in ohio_risk_factors.
      - name: has_risk_factor_005
        data_type: boolean
        description: The condition's risk factor 5 in ohio_risk_factors.
      - name: has_risk_factor_006
        data_type: boolean
        description: The condition's risk factor 6 in ohio_risk_factors.
      - name: has_risk_factor_007
        data_type: boolean
        description: The condition's risk factor 7 in ohio_risk_factors.
      - name: has_risk_factor_008
        data_type: boolean
        description: The condition's risk factor 8 in ohio_risk_factors.
      - name: has_risk_factor_009
        data_type: boolean
        description: The condition's risk factor 9 in ohio_risk_factors.
      - name: has_risk_factor_010
        data_type: boolean
        description: The condition's risk factor 10 in ohio_risk_factors.
      - name: has_risk_factor_011
        data_type: boolean
        description: The condition's risk factor 11 in ohio_risk_factors.
      - name: has_risk_factor_012
        data_type: boolean
        description: The condition's risk factor 12 in ohio_risk_factors.
      - name: has_risk_factor_013
        data_type: boolean
        description: The condition's risk factor 13 in ohio_risk_factors.
      - name: has_risk_factor_014
        data_type: boolean
        description: The condition's risk factor 14 in ohio_risk_factors.
      - name: has_risk_factor_015
        data_type: boolean
        description: The condition's risk factor 15 in ohio_risk_factors.
      - name: has_risk_factor_016
        data_type: boolean
        description: The condition's risk factor 16 in ohio_risk_factors.
      - name: has_risk_factor_017
        data_type: boolean
        description: The condition's risk factor 17 in ohio_risk_factors.
      - name: has_risk_factor_018
        data_type: boolean
        description: The condition's risk factor 18 in ohio_risk_factors.
      - name: has_risk_factor_019
        data_type: boolean
        description: The condition's risk factor 19 in ohio_risk_factors.
      - name: has_risk_factor_020
        data_type: boolean
        description: The condition's risk factor 20 in ohio_risk_factors.
      - name: has_risk_factor_021
        data_type: boolean
        description: The condition's risk factor 21 in ohio_risk_factors.
      - name: has_risk_factor_022
        data_type: boolean
        description: The condition's risk factor 22 in ohio_risk_factors.
      - name: has_risk_factor_023
        data_type: boolean
        description: The condition's risk factor 23 in ohio_risk_factors.
      - name: has_risk_factor_024
        data_type: boolean
        description: The condition's risk factor 24 in ohio_risk_factors.
      - name: has_risk_factor_025
        data_type: boolean
        description: The condition's risk factor 25 in ohio_risk_factors.
      - name: has_risk_factor_026
        data_type: boolean
        description: The condition's risk factor 26 in ohio_risk_factors.
      - name: has_risk_factor_027
        data_type: boolean
        description: The condition's risk factor 27 in ohio_risk_factors.
      - name: has_risk_factor_028
        data_type: boolean
        description: The condition's risk factor 28 in ohio_risk_factors.
      - name: has_follow_up_visit
        data_type: boolean
        description: Metric 1 is a follow-up visit in the post-trigger window.
      - name: has_controller_medication
        data_type: boolean
        description: Metric 2 is a controller fill in the episode or the 30 days before (asthma only).
      - name: has_repeat_exacerbation
        data_type: boolean
        description: Metric 3 is a repeat exacerbation that is included in spend.
      - name: has_inpatient_trigger
        data_type: boolean
        description: Metric 4 is an inpatient trigger.
      - name: has_smoking_cessation
        data_type: boolean
        description: Metric 5 is smoking cessation counseling.
      - name: has_chest_xray
        data_type: boolean
        description: Metric 6 is a chest x-ray in the trigger window (asthma only).
      - name: has_early_follow_up_visit
        data_type: boolean
        description: Metric 7 is a follow-up visit within 7 days after the trigger window.
      - name: algorithm_version
        data_type: string
        description: '{{ doc("ohio_algorithm_version") }}'
      - name: configuration_version
        data_type: string
        description: '{{ doc("ohio_configuration_version") }}'
      - name: is_from_starter_lists
        data_type: boolean
        description: '{{ doc("is_from_starter_lists") }}'
      - name: has_short_history
        data_type: boolean
        description: '{{ doc("has_short_history") }}'
