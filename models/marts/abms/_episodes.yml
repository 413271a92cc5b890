models:
  - name: fct_abms_episodes
    description: One row per person who meets the inclusion criteria, excluded or not.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: episode_start_date
        data_type: date
        description: First day of the measurement year.
      - name: episode_end_date
        data_type: date
        description: Last day of the measurement year.
      - name: age
        data_type: integer
        description: Completed years on the first day of the identification year.
      - name: sex
        data_type: string
        description: female or male.
      - name: age_stratum
        data_type: string
        description: '{{ doc("abms_age_stratum") }}'
      - name: observed_cost
        data_type: decimal(18, 2)
        description: Related care at standard prices, before winsorizing.
      - name: winsorized_observed_cost
        data_type: decimal(18, 2)
        description: That cost, held within the population's 2nd and 98th percentiles. Null if excluded.
      - name: expected_cost
        data_type: decimal(18, 2)
        description: Risk-adjusted expectation. Null if excluded.
      - name: cost_ratio
        data_type: double
        description: Winsorized over expected cost. Null where the expectation is not positive.
      - name: model_number
        data_type: integer
        description: '{{ doc("abms_model_number") }}'
      - name: is_beyond_equation_age
        data_type: boolean
        description: Whether someone over 64 was given the published equation for ages 51 to 64.
      - name: is_development_sample
        data_type: boolean
        description: Whether the episode is among the 75% that a refit is developed on.
      - name: attribution_type
        data_type: string
        description: single, multiple or none. Null if excluded.
      - name: is_excluded
        data_type: boolean
        description: Whether any exclusion applies.
      - name: is_excluded_age
        data_type: boolean
        description: The patient is under 5, or their age is unknown.
      - name: is_excluded_enrolment
        data_type: boolean
        description: Either year has under 320 days with both benefits.
      - name: is_excluded_oral_steroids
        data_type: boolean
        description: Either year has 180 or more days of oral steroids.
      - name: is_excluded_asthma_hospitalizations
        data_type: boolean
        description: Either year has three or more asthma stays.
      - name: is_excluded_active_cancer
        data_type: boolean
        description: Cancer and its treatment are on the claims.
      - name: is_excluded_esrd
        data_type: boolean
        description: ESRD is on the claims of either year.
      - name: is_excluded_hiv
        data_type: boolean
        description: HIV is on the claims of either year.
      - name: is_excluded_organ_transplant
        data_type: boolean
        description: Organ transplant is on the claims of either year.
      - name: is_excluded_cystic_fibrosis
        data_type: boolean
        description: Cystic fibrosis is on the claims of either year.
      - name: is_excluded_interstitial_lung_disease
        data_type: boolean
        description: Interstitial lung disease is on the claims of either year.
      - name: is_excluded_vocal_cord_dysfunction
        data_type: boolean
        description: Vocal cord dysfunction is on the claims of either year.
      - name: is_excluded_eosinophilic_esophagitis
        data_type: boolean
        description: Eosinophilic esophagitis is on the claims of either year.
      - name: is_excluded_bronchiectasis
        data_type: boolean
        description: Bronchiectasis is on the claims of either year.
      - name: is_excluded_immune_deficiency
        data_type: boolean
        description: Immune deficiency is on the claims of either year.
      - name: is_excluded_heart_failure
        data_type: boolean
        description: Heart failure is on the claims of either year.
      - name: is_excluded_hypersensitivity_pneumonitis
        data_type: boolean
        description: Hypersensitivity pneumonitis is on the claims of either year.
      - name: is_excluded_copd
        data_type: boolean
        description: COPD is on the claims of either year, and the patient is 50 or older.
      - name: is_excluded_chronic_bronchitis
        data_type: boolean
        description: Chronic bronchitis is on the claims of either year, and the patient is 50 or older.
      - name: is_excluded_emphysema
        data_type: boolean
        description: Emphysema is on the claims of either year, and the patient is 50 or older.
      - name: exclusion_reasons
        data_type: string
        description: Every exclusion that applies, separated by commas.

  - name: fct_abms_episode_costs
    description: One row per episode and cost category, zeros included.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, cost_category]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: cost_category
        data_type: string
        description: '{{ doc("abms_cost_category") }}'
      - name: cost
        data_type: decimal(18, 2)
        description: Related care at standard prices, before winsorizing.

  - name: fct_abms_episode_providers
    description: One row per episode in the measure population and attributed clinician.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, npi]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: npi
        data_type: string
        description: '{{ doc("npi") }}'
      - name: attribution_type
        data_type: string
        description: single or multiple.
      - name: visit_count
        data_type: integer
        description: The clinician's E&M visits, with a hospital stay as one.
      - name: visit_share
        data_type: double
        description: Those as a share of all the episode's.

  - name: fct_abms_episode_risk_factors
    description: >-
      One row per episode in the measure population and CMS-HCC V12 category of its identification year.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, risk_factor]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("risk_factor") }}'
      - name: is_sensitive
        data_type: boolean
        description: '{{ doc("is_sensitive_factor") }}'

  - name: fct_abms_episode_claim_lines
    description: One row per episode and line, stay line or fill that reaches into the measurement year.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, claim_id, claim_line_number, line_sequence]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: data_source
        data_type: string
        description: '{{ doc("data_source") }}'
      - name: claim_id
        data_type: string
        description: '{{ doc("claim_id") }}'
      - name: claim_line_number
        data_type: integer
        description: '{{ doc("claim_line_number") }}'
      - name: line_sequence
        data_type: integer
        description: '{{ doc("line_sequence") }}'
      - name: care_setting
        data_type: string
        description: '{{ doc("care_setting") }}'
      - name: cost_category
        data_type: string
        description: '{{ doc("abms_cost_category") }}'
      - name: service_date
        data_type: date
        description: '{{ doc("service_date") }}'
      - name: service_code
        data_type: string
        description: '{{ doc("service_code") }}'
      - name: paid_amount
        data_type: decimal(18, 2)
        description: What was paid for the line.
      - name: line_cost
        data_type: decimal(18, 2)
        description: Its standard cost within the year, related or not. A stay's is on its first line.
      - name: price_source
        data_type: string
        description: >-
          user or derived; user_unit or derived_unit where the price is multiplied by units; paid or allowed where it
          costs its own amount. For a stay, user_drg, derived_drg, user_group, derived_group or allowed.
      - name: is_included
        data_type: boolean
        description: '{{ doc("is_included") }}'
      - name: rule
        data_type: string
        description: Why the line is or is not related, as docs/abms.md lists.
      - name: included_amount
        data_type: decimal(18, 2)
        description: '{{ doc("included_amount") }}'
      - name: service_code_system
        data_type: string
        description: '{{ doc("service_code_system") }}'
      - name: diagnosis_system
        data_type: string
        description: '{{ doc("diagnosis_system") }}'
      - name: diagnosis_code
        data_type: string
        description: '{{ doc("diagnosis_code") }}'
      - name: billing_provider_id
        data_type: string
        description: '{{ doc("billing_provider_id") }}'
      - name: billing_provider_name
        data_type: string
        description: '{{ doc("billing_provider_name") }}'
      - name: drug_description
        data_type: string
        description: '{{ doc("drug_description") }}'
      - name: is_sensitive
        data_type: boolean
        description: '{{ doc("is_sensitive_line") }}'
