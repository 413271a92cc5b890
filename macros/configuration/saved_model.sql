{# A risk model saved from one build, and applied in another through config_dir. #}

{# What a MIPS stratum saves besides its coefficients. #}
{% macro mips_saved_items() %}
    {{ return([
        'observed_cap', 'expected_floor', 'floor_factor', 'low_residual_limit', 'high_residual_limit', 'outlier_factor',
    ]) }}
{% endmacro %}


{% macro has_saved_model(measure) -%}
    (select count(*) > 0 from {{ respiratory_episodes.configured('saved_risk_model') }} where measure = '{{ measure }}')
{%- endmacro %}


{# Ohio's saved model is a set of parameters: rows of condition, parameter and value. #}
{% macro saved_parameters(measure) %}
    {% set path = respiratory_episodes.config_files().get('saved_risk_model') %}
    {{ return(run_query(
        'select stratum, item, value from ' ~ respiratory_episodes.file_table(path)
        ~ " where measure = '" ~ measure ~ "' and item_kind = 'parameter'"
    ) if path else []) }}
{% endmacro %}


{# The rule tables that decide a measure's costs and risk terms. #}
{% macro model_tables(measure) %}
    {% set hcc = ['hcc_diagnosis_map', 'hcc_unmapped_codes', 'hcc_edits', 'hcc_hierarchy'] %}
    {{ return({
        'mips': hcc + ['hcc_interactions', 'mips_bands', 'mips_history_rules', 'mips_service_rules', 'mips_sub_groups'],
        'ohio': ['ohio_comorbidities', 'ohio_risk_factors'],
        'abms': hcc + [
            'abms_exclusions', 'abms_short_courses', 'abms_drg_prices', 'abms_drug_prices', 'abms_group_prices',
            'abms_service_prices',
        ],
    }[measure] + ['drug_classes']) }}
{% endmacro %}


{# The other tables that move a measure's results, and that a saved model does not record. #}
{% macro result_tables(measure) %}
    {{ return([
        'ndc_products', 'ndc_additions', 'drug_brands', 'drug_forms', 'drug_name_words', 'input_vocabulary', 'saved_risk_model',
    ] + (['abms_risk_equations', 'abms_category_review', 'code_groups'] if measure == 'abms' else [])) }}
{% endmacro %}


{# A seed row's fingerprint. Words that only describe the row are left out. #}
{% macro seed_row_hash(seed_name) -%}
    {%- set columns = respiratory_episodes.configurable_seeds()[seed_name].column_types if execute else ['null'] -%}
    {{ respiratory_episodes.stable_id(columns | reject('in', ['origin', 'description']) | list) }}
{%- endmacro %}
