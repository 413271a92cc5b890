{% set variables = {
    'input_format': var('input_format'), 'measurement_year': measurement_year(), 'measures': var('measures') | join(', '),
    'max_rejected_share': var('max_rejected_share'), 'mips_edition': var('mips_edition'),
    'mips_payer_types': var('mips_payer_types') | join(', '), 'mips_national_average': var('mips_national_average'),
    'period_start_date': var('period_start_date', none) or measurement_year() ~ '-01-01',
    'ohio_payer_types': var('ohio_payer_types') | join(', '),
    'ohio_reporting_payers': (var('ohio_reporting_payers', none) or ['all']) | join(', '),
    'abms_risk_model': var('abms_risk_model'), 'is_demo_data': is_demo_input() | lower,
    'mips_measure': mips_measure(),
    'input_amounts': var('input_amounts', none) or 'decided per source',
} %}

select
    'code_list' as item_kind,
    list_name as name,
    concat(count(*), ' rows') as value,
    {{ sorted_text_list('origin') }} as origin
from {{ ref('int_code_lists') }}
group by list_name

union all

select
    'parameter' as item_kind,
    concat_ws('.', measure, nullif(condition, ''), parameter) as name,
    value,
    origin
from {{ ref('int_parameters') }}
where value is not null

{% if measure_is_on('ohio') %}
    union all
    select
        'variable' as item_kind, 'ohio_baseline_start_date' as name,
        cast({{ ohio_baseline_start() }} as string) as value, 'user' as origin
    union all
    select
        'parameter' as item_kind,
        concat_ws('.', 'ohio', condition, parameter) as name,
        cast(value as string) as value,
        'derived' as origin
    from {{ ref('int_ohio_derived_parameters') }}
{% endif %}

{% for seed_name in configurable_tables() %}
    union all
    select
        'table' as item_kind,
        '{{ seed_name }}' as name,
        concat(count(*), ' rows') as value,
        coalesce({{ sorted_text_list('origin') }}, 'derived') as origin
    from {{ configured(seed_name) }}
{% endfor %}

{% for name, value in variables.items() %}
    union all
    select 'variable' as item_kind, '{{ name }}' as name, {{ text_literal(value) }} as value, 'user' as origin
{% endfor %}
