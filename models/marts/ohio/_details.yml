models:
  - name: fct_ohio_episode_claim_lines
    description: One row per episode and medical line or fill that touches it, with the rule that decided it.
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
      - name: claim_type
        data_type: string
        description: inpatient, outpatient, long_term_care, professional or pharmacy.
      - name: care_setting
        data_type: string
        description: '{{ doc("care_setting") }}'
      - name: episode_window
        data_type: string
        description: trigger or post_trigger. Null for a line that reaches outside the episode.
      - name: service_date
        data_type: date
        description: '{{ doc("service_date") }}'
      - name: service_code
        data_type: string
        description: '{{ doc("service_code") }}'
      - name: line_cost
        data_type: decimal(18, 2)
        description: The line's allowed amount under fee for service, or paid amount under managed care.
      - name: is_included
        data_type: boolean
        description: '{{ doc("is_included") }}'
      - name: rule
        data_type: string
        description: The step of section 4.3 that decided the line, as docs/ohio.md lists them.
      - name: included_amount
        data_type: decimal(18, 2)
        description: What the line adds to spend. A DRG payment is on its claim's first line.
      - name: normalized_amount
        data_type: decimal(18, 2)
        description: What it adds to normalized spend.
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

  - name: fct_ohio_episode_risk_factors
    description: One row per episode and risk factor that holds for it.
    data_tests:
      - unique_key:
          arguments: {columns: [episode_id, factor_number]}
    columns:
      - name: episode_id
        data_type: string
        description: '{{ doc("episode_id") }}'
      - name: factor_number
        data_type: integer
        description: '{{ doc("ohio_factor_number") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("ohio_risk_factor") }}'
      - name: is_sensitive
        data_type: boolean
        description: '{{ doc("is_sensitive_factor") }}'

  - name: fct_ohio_risk_coefficients
    description: One row per condition and risk factor. Factor 0 is the average risk-neutral spend.
    data_tests:
      - unique_key:
          arguments: {columns: [condition, factor_number]}
    columns:
      - name: condition
        data_type: string
        description: '{{ doc("pap_condition") }}'
      - name: factor_number
        data_type: integer
        description: '{{ doc("ohio_factor_number") }}'
      - name: risk_factor
        data_type: string
        description: '{{ doc("ohio_risk_factor") }}'
      - name: coefficient
        data_type: double
        description: '{{ doc("coefficient") }}'
      - name: standard_error
        data_type: double
        description: Its standard error, where it was fitted.
      - name: origin
        data_type: string
        description: user or derived.
      - name: missing_reason
        data_type: string
        description: >-
          Why there is no coefficient: not_given, too_few_episodes, collinear, stratum_too_small,
          negative_coefficient or not_significant.
