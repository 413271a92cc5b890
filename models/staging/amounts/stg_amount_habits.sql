-- Whether a source gives claim totals in an amount column: nine in ten of its claims of several lines repeat one
-- amount, or carry it on the first line alone. Stays and other claims are judged apart, and it takes 20 to tell.
{% set stated = {'synpuf': 'claim', 'cclf': 'line', 'bcda': 'line'}.get(
    var('input_format'), var('input_amounts', none)
) %}

with shapes as (
    {% for kind in amount_kinds() %}
        select
            data_source,
            is_stay,
            '{{ kind }}' as amount_kind,
            count(*) as claim_count,
            count(*) filter (where {{ kind }}_shape = 'repeated') as repeated_count,
            count(*) filter (where {{ kind }}_shape = 'first_line') as first_line_count
        from {{ ref('stg_facility_claims') }}
        where {{ kind }}_shape is not null
        group by data_source, is_stay
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

select
    *,
    case
        when {{ (stated == 'claim') | lower }} then 'repeated'
        when {{ (stated == 'line') | lower }} or claim_count < 20 then 'line'
        when repeated_count * 10 >= claim_count * 9 then 'repeated'
        when first_line_count * 10 >= claim_count * 9 then 'first_line'
        else 'line'
    end as habit
from shapes
