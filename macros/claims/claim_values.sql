{# The line's amount of the first kind that its claim carries at all. A blank amount is zero. #}
{% macro first_billed_amount(kinds) -%}
    coalesce(
        case
            {%- for kind in kinds %}
            when claims.has_{{ kind }}_amount then claim_lines.{{ kind }}_amount
            {%- endfor %}
        end,
        0
    )
{%- endmacro %}


{# A specialty is known only as CMS's two-character code. A name, or a taxonomy code that has none, says nothing. #}
{% macro cms_specialty(code) -%}
    case when length({{ code }}) = 2 then {{ code }} end
{%- endmacro %}


{# The text values that belong to a claim's header, and that the input repeats on each line. #}
{% macro claim_header_columns() %}
    {{ return([
        'claim_type', 'care_setting', 'payer', 'bill_type_code', 'discharge_disposition_code', 'drg_system', 'drg_code',
        'drg_severity', 'diagnosis_system', 'principal_diagnosis_code', 'billing_provider_id', 'billing_provider_type',
        'attending_provider_id',
    ]) }}
{% endmacro %}


{# What a claim takes from all its lines together: for each column, the aggregate and one line's value. #}
{% macro claim_total_columns() %}
    {% set in_list = respiratory_episodes.in_list %}
    {% set columns = {
        'claim_start_date': ('min', 'claim_start_date'),
        'claim_end_date': ('max', 'claim_end_date'),
        'first_line_date': ('min', 'line_start_date'),
        'last_line_date': ('max', 'line_end_date'),
        'admission_date': ('min', 'admission_date'),
        'discharge_date': ('max', 'discharge_date'),
        'qualifying_stay_end_date': ('max', 'qualifying_stay_end_date'),
        'is_managed_care': ('bool_or', 'is_managed_care'),
        'is_drg_paid': ('bool_or', 'is_drg_paid'),
        'drg_base_amount': ('max', 'drg_base_amount'),
        'drg_outlier_amount': ('max', 'drg_outlier_amount'),
        'has_revenue_code': ('bool_or', 'revenue_center_code is not null'),
        'has_emergency_line': (
            'bool_or',
            in_list('revenue_center_code', 'revenue', 'revenue_emergency') ~ ' or ' ~ in_list('hcpcs_code', 'hcpcs', 'hcpcs_emergency'),
        ),
    } %}
    {% for kind in ['irf', 'snf', 'home_health', 'room_and_board'] %}
        {% do columns.update({'has_' ~ kind ~ '_line': ('bool_or', in_list('revenue_center_code', 'revenue', 'revenue_' ~ kind))}) %}
    {% endfor %}
    {# A column that is zero on a whole claim gives way to the next. Paid is the last, and its zero is real. #}
    {% for kind in ['standardized', 'allowed'] %}
        {% do columns.update({'has_' ~ kind ~ '_amount': ('bool_or', 'coalesce(' ~ kind ~ '_amount != 0, false)')}) %}
    {% endfor %}
    {% do columns.update({'has_paid_amount': ('bool_or', 'paid_amount is not null')}) %}
    {{ return(columns) }}
{% endmacro %}


{# True when a staged row could belong to an inpatient, SNF, IRF or LTCH stay. #}
{% macro is_stay_row() -%}
    (
        care_setting in ('inpatient', 'snf', 'irf', 'ltch')
        or drg_code is not null
        {%- for kind in ['inpatient', 'snf'] %}
        or {{ respiratory_episodes.in_list('bill_type_code', 'bill_type', 'bill_type_' ~ kind) }}
        {%- endfor %}
        {%- for kind in ['irf', 'snf', 'room_and_board'] %}
        or {{ respiratory_episodes.in_list('revenue_center_code', 'revenue', 'revenue_' ~ kind) }}
        {%- endfor %}
    )
{%- endmacro %}
