-- What each measure's results rest on, besides the claims and the period: its lists, parameters and variables.
-- A view, so that it follows the parameters that `ohio_sharing` changes.
{{ config(materialized='view') }}

{% set shared = {
    'input_format': var('input_format'), 'input_amounts': var('input_amounts', none), 'is_demo_data': is_demo_input(),
} %}
{% set variables = {
    'mips': {
        'mips_edition': mips_edition(), 'mips_national_average': var('mips_national_average'),
        'mips_payer_types': var('mips_payer_types') | map('lower') | sort | join(' '),
    },
    'ohio': {
        'ohio_payer_types': var('ohio_payer_types') | map('lower') | sort | join(' '),
        'ohio_reporting_payers': (var('ohio_reporting_payers', none) or []) | map('string') | sort | join(' '),
        'ohio_baseline_start_date': var('ohio_baseline_start_date', none),
    },
    'abms': {'abms_risk_model': var('abms_risk_model')},
} %}

select measure, item, fingerprint from {{ ref('int_list_fingerprints') }}

union all

select
    measure,
    concat_ws('.', nullif(condition, ''), parameter) as item,
    md5(coalesce(cast(try_cast(value as double) as string), value)) as fingerprint
from {{ ref('int_parameters') }}
where value is not null and measure in ({{ text_list(var('measures')) }})

{% for measure in measure_names() if measure_is_on(measure) %}
    {% for name, value in dict(shared, **variables[measure]).items() if value %}
        union all
        select '{{ measure }}' as measure, '{{ name }}' as item, md5({{ text_literal(value) }}) as fingerprint
    {% endfor %}
{% endfor %}
