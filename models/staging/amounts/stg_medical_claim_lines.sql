-- The medical lines that stand, each with what it cost.
-- depends_on: {{ ref('stg_input_row_counts') }}
{{ config(materialized='view') }}

{% set amounts = {} %}
{% for kind in amount_kinds() %}
    {% do amounts.update({
        kind ~ '_amount': 'if(shares.row_key is null, claim_rows.%s_amount, shares.%s_amount)' % (kind, kind),
    }) %}
{% endfor %}
{% do amounts.update({'paid_amount': real_paid_amount('medical_claim', amounts.paid_amount)}) %}

select
    {% for column, amount in amounts.items() %}
        {{ amount }} as {{ column }},
    {% endfor %}
    shares.row_key is not null as is_shared,
    {{ columns_except('claim_rows', amounts | list) }}
from {{ standing_rows('medical_claim') }} as claim_rows
left join {{ ref('stg_line_shares') }} as shares on claim_rows.row_key = shares.row_key
where not coalesce(shares.is_claim_total, false)
