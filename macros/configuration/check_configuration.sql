{# Runs before any model, so that a mistake in the variables or config_dir is the first thing a user reads. #}
{% macro check_configuration() %}
    {% if target.type not in ('duckdb', 'spark', 'databricks') %}
        {% do respiratory_episodes.stop(
            "The target '" ~ target.name ~ "' is a " ~ target.type ~ ' warehouse, and these models run on DuckDB or Spark only. Build with a target of'
            ~ ' type duckdb. `episodes publish` then writes the marts to PostgreSQL, or to files that any warehouse can load.'
        ) %}
    {% endif %}
    {% do respiratory_episodes.check_variable_names() %}
    {% do respiratory_episodes.check_variables() %}
    {% if execute and flags.WHICH in ('build', 'run') %}
        {% do respiratory_episodes.check_config_dir() %}
        {% do respiratory_episodes.check_parameters() %}
        {% do respiratory_episodes.check_condition_lists() %}
        {% do respiratory_episodes.check_input_folder() %}
    {% endif %}
{% endmacro %}


{# The reader would say the same, after dbt has listed every model that it skips. #}
{% macro check_input_folder() %}
    {% set folder = respiratory_episodes.input_folder() %}
    {% if respiratory_episodes.reads_files() and respiratory_episodes.model_id('stg_input_files') in selected_resources
        and target.type == 'duckdb' and respiratory_episodes.is_without_files(folder) %}
        {% do respiratory_episodes.stop(
            "input_dir '" ~ folder ~ "' does not exist or holds no files. Name your claims, or run `episodes demo`."
        ) %}
    {% endif %}
{% endmacro %}


{% macro check_variables() %}
    {% set stop = respiratory_episodes.stop %}
    {% for name in ['measures', 'mips_payer_types', 'ohio_payer_types'] + ['ohio_reporting_payers'] * (1 if var('ohio_reporting_payers', none) else 0) %}
        {% if var(name) is string or var(name) is not sequence or not var(name) %}
            {% do stop(name ~ " must be a list with at least one entry, in square brackets; got '" ~ var(name) ~ "'.") %}
        {% endif %}
    {% endfor %}
    {% do respiratory_episodes.check_choices('measures', var('measures'), respiratory_episodes.measure_names()) %}
    {% do respiratory_episodes.check_choices('input_format', [var('input_format')], respiratory_episodes.input_formats() | list) %}
    {% do respiratory_episodes.check_choices('mips_edition', [var('mips_edition')], ['2023', '2020']) %}
    {% do respiratory_episodes.check_choices('abms_risk_model', [var('abms_risk_model')], ['published', 'refit']) %}
    {% do respiratory_episodes.check_choices('input_date_order', [var('input_date_order', none)] | select, ['month_first', 'day_first']) %}
    {% do respiratory_episodes.check_choices('input_decimal_mark', [var('input_decimal_mark', none)] | select, ['point', 'comma']) %}
    {% do respiratory_episodes.check_choices('input_amounts', [var('input_amounts', none)] | select, ['line', 'claim']) %}
    {% set excluded = respiratory_episodes.typed_var('input_exclude') or [] %}
    {% if excluded is string or excluded is mapping or excluded is not sequence %}
        {% do stop("input_exclude must be a list of patterns, in square brackets; got '" ~ excluded ~ "'.") %}
    {% endif %}

    {% if not modules.re.fullmatch('COST_[A-Z0-9_]+_[0-9]+', respiratory_episodes.mips_measure()) %}
        {% do stop(
            "mips_measure must be one id in CMS's form, such as COST_ACOPD_1 for asthma and COPD or COST_D_1 for diabetes; got '"
            ~ var('mips_measure') ~ "'. seeds/mips/mips_measures.csv lists CMS's chronic conditions."
        ) %}
    {% endif %}
    {% if not modules.re.fullmatch('(19|20)[0-9]{2}', var('measurement_year') | string) %}
        {% do stop("measurement_year must be a four-digit year; got '" ~ var('measurement_year') ~ "'.") %}
    {% endif %}
    {% for name in ['period_start_date', 'ohio_baseline_start_date'] if var(name, none) and not modules.re.fullmatch(
        '(19|20)[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', var(name) | string
    ) %}
        {% do stop(name ~ " must be a date like 2023-07-01; got '" ~ var(name) ~ "'.") %}
    {% endfor %}
    {% if (var('ohio_baseline_start_date', none) or '') | string > respiratory_episodes.period_start_text() %}
        {% do stop(
            'ohio_baseline_start_date is ' ~ var('ohio_baseline_start_date') ~ ', after the period starts on '
            ~ respiratory_episodes.period_start_text() ~ '. Give a date a year or more before that.'
        ) %}
    {% endif %}
    {% do respiratory_episodes.check_value('max_rejected_share', var('max_rejected_share'), 'share') %}
    {% if var('mips_national_average') not in ('population', 'published') and not var('mips_national_average') | float > 0 %}
        {% do stop(
            "mips_national_average must be population, published or a positive amount; got '" ~ var('mips_national_average') ~ "'."
        ) %}
    {% endif %}
    {% if not respiratory_episodes.reads_files() and var('input_format') != 'standard' %}
        {% do stop('input_schema and input_models read tables in the standard layout, so input_format must be standard.') %}
    {% endif %}
    {% set models = var('input_models', none) %}
    {% if models and (models is not mapping or 'medical_claim' not in models or 'eligibility' not in models) %}
        {% do stop('input_models must map table names, medical_claim and eligibility among them, to your models.') %}
    {% endif %}
    {% do respiratory_episodes.check_choices('input_models', models or [], respiratory_episodes.standard_table_names()) %}
    {% if respiratory_episodes.typed_var('input_database') and not respiratory_episodes.typed_var('input_schema') %}
        {% do stop('input_database needs input_schema.') %}
    {% endif %}
{% endmacro %}


{% macro check_choices(name, values, choices) %}
    {% for value in values if value | string not in choices %}
        {% do respiratory_episodes.stop("Unknown value '" ~ value ~ "' for " ~ name ~ '. Choose from ' ~ choices | join(', ') ~ '.') %}
    {% endfor %}
{% endmacro %}
