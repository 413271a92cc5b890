{# Reading the project's variables. #}

{% macro variable_names() %}
    {{ return([
        'input_dir', 'input_schema', 'input_database', 'input_format', 'measurement_year', 'measures', 'config_dir',
        'max_rejected_share', 'mips_edition', 'mips_payer_types', 'mips_national_average', 'mips_parameters',
        'period_start_date', 'ohio_payer_types', 'ohio_reporting_payers', 'ohio_parameters',
        'abms_risk_model', 'abms_parameters', 'input_models', 'input_date_order', 'input_decimal_mark',
        'input_exclude', 'input_amounts', 'mips_measure', 'ohio_baseline_start_date',
    ]) }}
{% endmacro %}


{% macro measure_names() %}
    {{ return(['mips', 'ohio', 'abms']) }}
{% endmacro %}


{% macro measure_is_on(measure) %}
    {{ return(measure in var('measures')) }}
{% endmacro %}


{# The linter turns every format on, because it skips disabled models. #}
{% macro format_is_on(input_format) %}
    {{ return(var('input_format') == input_format or var('lint_all_formats', false)) }}
{% endmacro %}


{# A variable as it was typed. var() would render any braces in a path or name as Jinja. #}
{% macro typed_var(name) %}
    {% set typed = invocation_args_dict.get('vars') or {} %}
    {{ return(typed[name] if name in typed else var(name, none)) }}
{% endmacro %}


{% macro reads_files() %}
    {{ return(not (respiratory_episodes.typed_var('input_schema') or var('input_models', none))) }}
{% endmacro %}


{# CMS's id of the MIPS measure that the lists describe. #}
{% macro mips_measure() %}
    {{ return(var('mips_measure') | string | trim | upper) }}
{% endmacro %}


{# True for the measure that the shipped lists describe. #}
{% macro is_asthma_measure() %}
    {{ return(respiratory_episodes.mips_measure() == 'COST_ACOPD_1') }}
{% endmacro %}


{% macro mips_edition() %}
    {{ return(var('mips_edition') | int) }}
{% endmacro %}


{% macro measurement_year() %}
    {{ return(var('measurement_year') | int) }}
{% endmacro %}


{# A date like 2023-07-01, moved by whole months, as an SQL date. A day that the month lacks becomes the first of the next. #}
{% macro months_after(given, months) %}
    {% set year, month, day = (given ~ '--').split('-')[:3] | map('int', 1) %}
    {% set month_number = year * 12 + month - 1 + months %}
    {% set first = "make_date(%d, %d, 1)" % (month_number // 12, month_number % 12 + 1) %}
    {{ return(first if day == 1 else 'least(%s + %d, last_day(%s) + 1)' % (first, day - 1, first)) }}
{% endmacro %}


{% macro period_start_text() %}
    {{ return((var('period_start_date', none) or var('measurement_year') ~ '-01-01') | string) }}
{% endmacro %}


{# The first day of the twelve months that Ohio and ABMS report on, moved by whole months. #}
{% macro period_start(months=0) %}
    {{ return(respiratory_episodes.months_after(respiratory_episodes.period_start_text(), months)) }}
{% endmacro %}


{# The same for the twelve months that Ohio's derived values come from. #}
{% macro ohio_baseline_start(months=0) %}
    {% set given = var('ohio_baseline_start_date', none) %}
    {{ return(respiratory_episodes.months_after(given, months) if given else respiratory_episodes.period_start(months - 12)) }}
{% endmacro %}


{% macro period_end() %}
    {{ return('(' ~ respiratory_episodes.period_start(12) ~ ' - 1)') }}
{% endmacro %}


{# True unless the payer type is known and is not one of the measure's. #}
{% macro is_measure_payer(measure, payer_type) -%}
    coalesce({{ payer_type }} in ({{ respiratory_episodes.text_list(var(measure ~ '_payer_types') | map('lower')) }}), true)
{%- endmacro %}


{% macro stop(message) %}
    {% do exceptions.raise_compiler_error(message) %}
{% endmacro %}
