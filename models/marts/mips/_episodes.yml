models:
  - name: fct_mips_episodes
    description: One row per episode ending in the measurement year, excluded or not.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id]}
      - every_row:
          name: mips_4_3_episodes_last_365_to_729_days
          arguments:
            condition: >-
              episode_days between 365 and 729 and assigned_days between 1 and episode_days
      - every_row:
          name: mips_4_7_only_counted_episodes_have_an_expected_cost
          arguments:
            condition: >-
              expected_cost is null or not (is_excluded or is_outlier)
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: person_id
        data_type: string
        description: '{{ doc("person_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("tin") }}'
      - name: measurement_year
        data_type: integer
        description: '{{ doc("measurement_year") }}'
      - name: attribution_start_date
        data_type: date
        description: First day of the total attribution window that the episode is part of.
      - name: attribution_end_date
        data_type: date
        description: Last day of that window, as far as the claims show. Later claims may extend it.
      - name: episode_kind
        data_type: string
        description: >-
          The four kinds of section 4.3, in its order: first_year, extended_first, continuing_year or
          overlapping_remainder.
      - name: episode_start_date
        data_type: date
        description: First day of the episode window.
      - name: episode_end_date
        data_type: date
        description: Last day of the episode window.
      - name: episode_days
        data_type: integer
        description: Days in the episode window, both ends included.
      - name: assigned_days
        data_type: integer
        description: Days of the window that no earlier episode assessed. The episode's weight in a score.
      - name: age
        data_type: integer
        description: The patient's completed years on the first day.
      - name: sub_group
        data_type: string
        description: '{{ doc("mips_sub_group") }}'
      - name: has_part_d
        data_type: boolean
        description: Whether the patient had Part D on every day of the window.
      - name: stratum
        data_type: string
        description: '{{ doc("mips_stratum") }}'
      - name: observed_cost
        data_type: decimal(18, 2)
        description: Sum of the included amounts in fct_mips_episode_claim_lines.
      - name: scaled_observed_cost
        data_type: decimal(18, 2)
        description: Observed cost times 365 over episode days.
      - name: winsorized_observed_cost
        data_type: decimal(18, 2)
        description: Scaled cost, capped at the stratum's 98th percentile. Null if excluded.
      - name: expected_cost
        data_type: decimal(18, 2)
        description: Final risk-adjusted expectation of the winsorized cost. Null if excluded or an outlier.
      - name: cost_ratio
        data_type: double
        description: Winsorized observed cost over expected cost, before rounding.
      - name: is_outlier
        data_type: boolean
        description: Whether the residual lies outside the stratum's 1st and 99th percentiles.
      - name: has_nonpositive_expected_cost
        data_type: boolean
        description: Whether the expected cost is zero or less, so that the episode has no ratio.
      - name: is_excluded
        data_type: boolean
        description: Whether any exclusion rule applies. Outliers are flagged separately.
      - name: is_excluded_other_primary_payer
        data_type: boolean
        description: Another payer was primary in the window or the 120 days before.
      - name: is_excluded_no_parts_a_b
        data_type: boolean
        description: Part A or B lapsed in the window or the 120 days before.
      - name: is_excluded_part_c
        data_type: boolean
        description: The patient had Part C in the window or the 120 days before.
      - name: is_excluded_not_enrolled
        data_type: boolean
        description: The patient has no enrolment row.
      - name: is_excluded_short_window
        data_type: boolean
        description: The window is shorter than a year.
      - name: is_excluded_death
        data_type: boolean
        description: The patient died before the window's last day.
      - name: is_excluded_abroad
        data_type: boolean
        description: The patient lived outside the United States during the window.
      - name: is_excluded_cystic_fibrosis
        data_type: boolean
        description: Cystic fibrosis is on the patient's claims.
      - name: is_excluded_sickle_cell_disease
        data_type: boolean
        description: Sickle cell disease is on the patient's claims.
      - name: is_excluded_prior_lung_cancer
        data_type: boolean
        description: Lung cancer is on the patient's claims before the window.
      - name: is_excluded_prior_lung_surgery
        data_type: boolean
        description: Lung surgery is on the patient's claims before the window.
      - name: exclusion_reasons
        data_type: string
        description: Every exclusion that applies, the user's own rules included, separated by commas.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_mips_episode_clinicians
    description: One row per episode and NPI that billed a qualifying line in it under the episode's TIN.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, npi]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: tin
        data_type: string
        description: '{{ doc("tin") }}'
      - name: npi
        data_type: string
        description: '{{ doc("npi") }}'
      - name: is_attributed
        data_type: boolean
        description: Whether the share and, in the 2023 edition, the three checks pass, excluded episode or not.
      - name: assigned_days
        data_type: integer
        description: The episode's weight in this clinician's score.
      - name: qualifying_line_count
        data_type: integer
        description: The clinician's trigger or confirming lines in the window.
      - name: line_share
        data_type: double
        description: Those lines as a share of all the TIN's.
      - name: has_minimum_share
        data_type: boolean
        description: Whether the share is at least 30%.
      - name: has_prior_service
        data_type: boolean
        description: Check 1, a qualifying line for this patient in the 365 days before the first day, or on it.
      - name: has_prescribing
        data_type: boolean
        description: >-
          Check 2, related prescriptions for two patients on two dates. True when the input names no
          prescribers.
      - name: has_eligible_specialty
        data_type: boolean
        description: False only when the clinician's specialty is known and MIPS does not cover it.
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'

  - name: fct_mips_episode_claim_lines
    description: >-
      One row per episode and medical line or fill in its window, with the rule that included it or the reason
      none did. A facility stay that touches the window is listed whole.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, claim_id, claim_line_number, line_sequence]}
      - every_row:
          name: mips_4_5_every_line_has_a_rule_and_only_included_lines_an_amount
          arguments:
            condition: >-
              rule is not null and included_amount is not null and (is_included or included_amount = 0)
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
      - name: service_category
        data_type: string
        description: The service category of section 4.5 whose rules apply.
      - name: service_date
        data_type: date
        description: '{{ doc("service_date") }}'
      - name: service_code
        data_type: string
        description: '{{ doc("service_code") }}'
      - name: diagnosis_code
        data_type: string
        description: '{{ doc("diagnosis_code") }}'
      - name: line_cost
        data_type: decimal(18, 2)
        description: The line's standardized amount, else allowed, else paid.
      - name: is_included
        data_type: boolean
        description: '{{ doc("is_included") }}'
      - name: rule
        data_type: string
        description: A rule_id of mips_service_rules, or a built-in rule or reason that docs/mips.md lists.
      - name: clinical_theme
        data_type: string
        description: One of the 14 clinical themes. Null if not included.
      - name: included_amount
        data_type: decimal(18, 2)
        description: '{{ doc("included_amount") }}'
      - name: mips_measure
        data_type: string
        description: '{{ doc("mips_measure") }}'
      - name: service_code_system
        data_type: string
        description: '{{ doc("service_code_system") }}'
      - name: diagnosis_system
        data_type: string
        description: '{{ doc("diagnosis_system") }}'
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
