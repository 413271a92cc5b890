{# Each measure's parameters, with the kind of value that check_value expects of each. #}
{% macro parameter_kinds(measure) %}
    {% set kinds = {
        'mips': {
            'confirmation_days': 'whole', 'same_day_confirmation': 'switch', 'sub_group_share': 'share',
            'clinician_share': 'share', 'prescribing_minimum': 'whole', 'diagnosis_in_any_position': 'switch',
            'snf_cap_days': 'whole', 'snf_link_days': 'whole', 'post_acute_link_days': 'whole',
            'post_acute_cap_percentile': 'percent', 'lookback_days': 'whole',
            'long_term_care_days': 'whole', 'long_term_care_discharge_days': 'whole', 'minimum_term_episodes': 'whole',
            'observed_cap_percentile': 'percent', 'expected_floor_percentile': 'percent',
            'low_residual_percentile': 'percent', 'high_residual_percentile': 'percent', 'case_minimum': 'whole',
            'minimum_expected_share': 'share',
        },
        'ohio': {
            'configuration_version': 'text', 'home_state': 'text',
            'confirmation_days_before': 'whole', 'confirmation_days_after': 'whole', 'post_trigger_days': 'whole',
            'same_admission_days': 'whole', 'long_hospitalization_days': 'whole', 'icu_days': 'whole',
            'minimum_age': 'whole', 'maximum_age': 'whole', 'max_risk_factors': 'whole',
            'incomplete_episode_threshold': 'amount', 'high_outlier_threshold': 'amount',
            'normalized_base_rate': 'positive', 'average_risk_neutral_spend': 'positive',
            'controller_lookback_days': 'whole', 'early_follow_up_days': 'whole',
            'quality_metric_01_threshold': 'percent', 'quality_metric_02_threshold': 'percent',
            'minimum_valid_episodes': 'whole',
            'acceptable_threshold': 'amount', 'commendable_threshold': 'amount', 'gain_sharing_limit': 'amount',
            'gain_share_proportion': 'share', 'risk_share_proportion': 'share',
            'minimum_episodes_to_derive': 'whole', 'minimum_factor_episodes': 'whole', 'minimum_paps_to_derive': 'whole',
            'high_outlier_deviations': 'amount', 'acceptable_percentile': 'percent', 'commendable_percentile': 'percent',
            'gain_sharing_limit_percentile': 'percent', 'p_value_limit': 'share',
        },
        'abms': {
            'diagnosis_gap_days': 'whole', 'minimum_age': 'whole', 'enrolled_days': 'whole', 'oral_steroid_days': 'whole',
            'asthma_hospitalizations': 'whole', 'course_gap_days': 'whole', 'cpi_factor': 'positive',
            'diagnosis_grouping': 'text', 'low_cost_percentile': 'percent', 'high_cost_percentile': 'percent',
            'reference_cost': 'positive', 'oldest_equation_age': 'whole', 'minimum_prevalence': 'share',
            'p_value_limit': 'share', 'development_share': 'share', 'split_seed': 'whole',
            'minimum_episodes_to_refit': 'whole', 'similar_error_share': 'share', 'refit_model': 'model_number',
            'single_share': 'share', 'multiple_share': 'share', 'minimum_episodes_to_rank': 'whole',
        },
    }[measure] %}
    {% for number in range(1, 100) if measure == 'ohio' %}
        {% do kinds.update({'risk_coefficient_%03d' % number: 'number'}) %}
    {% endfor %}
    {{ return(kinds) }}
{% endmacro %}
