{# Named one by one, since disabled models are not in dbt's graph and a pattern could hit a user's own table. #}
{% macro measure_marts() %}
    {{ return([
        'fct_mips_dropped_terms', 'fct_mips_episode_claim_lines', 'fct_mips_episode_clinicians',
        'fct_mips_episode_risk_factors', 'fct_mips_episodes', 'fct_mips_open_episodes', 'fct_mips_risk_coefficients',
        'fct_mips_risk_models', 'fct_mips_tin_npi_scores', 'fct_mips_tin_scores', 'fct_ohio_episode_claim_lines',
        'fct_ohio_episode_risk_factors', 'fct_ohio_episodes', 'fct_ohio_paps', 'fct_ohio_risk_coefficients',
        'rpt_ohio_episode_output', 'rpt_ohio_pap_output', 'rpt_ohio_payout', 'fct_ohio_pap_quality', 'fct_ohio_pap_totals',
        'fct_abms_episode_claim_lines', 'fct_abms_episode_costs',
        'fct_abms_episode_providers', 'fct_abms_episode_risk_factors', 'fct_abms_episodes',
        'fct_abms_provider_summaries', 'fct_abms_providers', 'fct_abms_risk_coefficients', 'fct_abms_risk_models',
        'fct_abms_specialty_summaries', 'rpt_abms_cost_summary', 'rpt_abms_top_codes',
    ]) }}
{% endmacro %}
