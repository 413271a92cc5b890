-- What this build's risk models rest on: each code list and rule table as a fingerprint, and each setting.
{% set measures = measure_names() | select('in', var('measures')) | list %}
{% set variables = {
    'mips': {
        'mips_measure': mips_measure(), 'mips_edition': mips_edition(),
        'mips_payer_types': var('mips_payer_types') | sort | join(', '),
    },
    'ohio': {'ohio_payer_types': var('ohio_payer_types') | sort | join(', ')},
} %}

with settings as (
    select measure, coalesce(nullif(condition, ''), 'all') as stratum, parameter as item, value
    from {{ ref('int_parameters') }}
    where
        value is not null and measure in ({{ text_list(measures) }})
        -- Not those that only attribute, rank or pay, nor those that are Ohio's model itself.
        and if(
            measure = 'ohio',
            parameter in (
                'confirmation_days_before', 'confirmation_days_after', 'post_trigger_days', 'same_admission_days',
                'long_hospitalization_days', 'icu_days', 'minimum_age', 'maximum_age', 'max_risk_factors',
                'incomplete_episode_threshold', 'minimum_factor_episodes', 'p_value_limit', 'high_outlier_deviations'
            ),
            parameter not in ('case_minimum', 'minimum_episodes_to_rank', 'single_share', 'multiple_share')
        )
    {% for measure in measures %}
        {% for name, value in variables.get(measure, {}).items() %}
            union all
            select
                '{{ measure }}' as measure, 'all' as stratum, '{{ name }}' as item,
                {{ text_literal(value) }} as value
        {% endfor %}
    {% endfor %}
)

{% for measure in measures %}
    select
        measure,
        'all' as stratum,
        'list' as item_kind,
        item,
        cast(row_count as double) as value,
        concat('md5:', fingerprint) as detail
    from {{ ref('int_list_fingerprints') }}
    where measure = '{{ measure }}' and item not in ({{ text_list(result_tables(measure)) }})
    union all
{% endfor %}

select
    measure,
    stratum,
    'setting' as item_kind,
    item,
    coalesce(try_cast(value as double), 0) as value,
    case when try_cast(value as double) is null then value end as detail
from settings

union all

select measure, stratum, 'fitted_on' as item_kind, 'episodes' as item, episode_count as value, fitted_period as detail
from ({{ union_measures('strata') }}) as strata
