-- Each code list and rule table that a measure reads, as a fingerprint.
{% set measures = measure_names() | select('in', var('measures')) | list %}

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
        {% for table in model_tables(measure) + result_tables(measure) %}
            union all
            select '{{ measure }}' as measure, '{{ table }}' as item, {{ seed_row_hash(table) }} as row_hash
            from {{ configured(table) }}
            {% if table == 'saved_risk_model' %}
                where measure = '{{ measure }}'
            {% endif %}
        {% endfor %}
    {% endfor %}
)

select
    measure,
    item,
    count(distinct row_hash) as row_count,
    md5({{ sorted_text_list('row_hash') }}) as fingerprint
from contents
group by measure, item
