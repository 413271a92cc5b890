# Each measure has its own exposure, since one that names a disabled model stops dbt.
exposures:
  - name: reports
    label: HTML reports
    type: dashboard
    description: The overview, and the comparisons and notices on every page of `episodes report`.
    owner: {name: Maintainers}
    depends_on:
      - ref('dim_codes')
      - ref('dim_cost_categories')
      - ref('dim_periods')
      - ref('dim_providers')
      - ref('fct_episode_categories')
      - ref('fct_opportunity_episodes')
      - ref('fct_provider_cost_drivers')
      - ref('fct_provider_cost_gaps')
      - ref('fct_provider_opportunities')
      - ref('fct_provider_score_history')
      - ref('fct_provider_scores')
      - ref('fct_worklist')
      - ref('rpt_configuration')
      - ref('rpt_episode_funnel')
      - ref('rpt_input_acceptance')
      - ref('rpt_measure_fitness')
      - ref('rpt_output_acceptance')
      - ref('rpt_rule_coverage')

  - name: mips_reports
    label: MIPS reports
    type: dashboard
    description: The group, clinician and episode pages.
    owner: {name: Maintainers}
    config:
      enabled: "{{ ('mips' in var('measures')) | as_bool }}"
    depends_on:
      - ref('fct_mips_episode_claim_lines')
      - ref('fct_mips_episode_clinicians')
      - ref('fct_mips_episode_risk_factors')
      - ref('fct_mips_episodes')
      - ref('fct_mips_open_episodes')
      - ref('fct_mips_risk_coefficients')
      - ref('fct_mips_tin_npi_scores')
      - ref('fct_mips_tin_scores')

  - name: ohio_reports
    label: Ohio reports
    type: dashboard
    description: The PAP and episode pages.
    owner: {name: Maintainers}
    config:
      enabled: "{{ ('ohio' in var('measures')) | as_bool }}"
    depends_on:
      - ref('fct_ohio_episode_claim_lines')
      - ref('fct_ohio_episode_risk_factors')
      - ref('fct_ohio_episodes')
      - ref('fct_ohio_pap_quality')
      - ref('fct_ohio_pap_totals')
      - ref('fct_ohio_paps')
      - ref('fct_ohio_risk_coefficients')
      - ref('rpt_ohio_payout')

  - name: abms_reports
    label: ABMS reports
    type: dashboard
    description: The provider summary and episode pages.
    owner: {name: Maintainers}
    config:
      enabled: "{{ ('abms' in var('measures')) | as_bool }}"
    depends_on:
      - ref('fct_abms_episode_claim_lines')
      - ref('fct_abms_episode_providers')
      - ref('fct_abms_episode_risk_factors')
      - ref('fct_abms_episodes')
      - ref('fct_abms_provider_summaries')
      - ref('fct_abms_providers')
      - ref('fct_abms_risk_coefficients')

  - name: publication
    label: Published marts
    type: application
    description: The files of `episodes publish`. It writes every mart; those that all builds have are listed.
    owner: {name: Maintainers}
    depends_on:
      - ref('dim_codes')
      - ref('dim_cost_categories')
      - ref('dim_periods')
      - ref('dim_providers')
      - ref('fct_episode_categories')
      - ref('fct_opportunity_episodes')
      - ref('fct_provider_cost_drivers')
      - ref('fct_provider_cost_gaps')
      - ref('fct_provider_opportunities')
      - ref('fct_provider_score_history')
      - ref('fct_provider_scores')
      - ref('fct_worklist')
      - ref('fct_rejected_claim_lines')
      - ref('rpt_configuration')
      - ref('rpt_episode_funnel')
      - ref('rpt_input_acceptance')
      - ref('rpt_measure_fitness')
      - ref('rpt_output_acceptance')
      - ref('rpt_rule_coverage')
      - ref('rpt_saved_risk_model')
      - ref('rpt_input_files')
      - ref('rpt_spend_reconciliation')
