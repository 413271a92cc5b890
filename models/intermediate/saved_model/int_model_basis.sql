-- What this build's risk models rest on: each code list and rule table as a fingerprint, and each setting.
{% set measures = measure_names() | select('in', var('measures')) | list %}
{% set variables = {
    'mips': {
        'mips_measure': mips_measure(), 'mips_edition': mips_edition(),
        'mips_payer_types': var('mips_payer_types') | sort | join(', '),
    },
    'ohio': {'ohio_payer_types': var('ohio_payer_types') | sort | join(', ')},
} %}

with lists as (
    {% for measure in measures %}
        select '{{ measure }}' as measure, list_name from {{ ref('int_' ~ measure ~ '_lists_in_use') }}
        union
        select '{{ measure }}' as measure, list_name from {{ configured('claims_code_lists') }}
        {{ 'union' if not loop.last }}
    {% endfor %}
),

contents as (
    select
        lists.measure,
        lists.list_name as item,
        {{ stable_id(['codes.code_system', 'codes.code', 'codes.code_end', 'codes.route']) }} as row_hash
    from lists
    inner join {{ ref('int_code_lists') }} as codes on lists.list_name = codes.list_name
    {% for measure in measures %}
        {% for table in model_tables(measure) %}
            union all
            select '{{ measure }}' as measure, '{{ table }}' as item, {{ seed_row_hash(table) }} as row_hash
            from {{ configured(table) }}
        {% endfor %}
    {% endfor %}
),

settings as (
    select measure, coalesce(nullif(condition, ''), 'all') as stratum, parameter as item, value
    from {{ ref('int_parameters') }}
    where
        value is not null and measure in ({{ text_list(measures) }})
        and {{ shapes_the_model('measure', 'parameter') }}
    {% for measure in measures %}
        {% for name, value in variables.get(measure, {}).items() %}
            union all
            select
                '{{ measure }}' as measure, 'all' as stratum, '{{ name }}' as item,
                {{ text_literal(value) }} as value
        {% endfor %}
    {% endfor %}
)

select
    measure,
    'all' as stratum,
    'list' as item_kind,
    item,
    cast(count(distinct row_hash) as double) as value,
    concat('md5:', md5({{ sorted_text_list('row_hash') }})) as detail
from contents
group by measure, item

union all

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
