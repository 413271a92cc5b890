-- The fills that stand. A copay is never passed off as a drug's cost.
-- depends_on: {{ ref('stg_input_row_counts') }}
{{ config(materialized='view') }}

{% set copay_sources = built_rows(ref('stg_copay_sources'), 'data_source', 'has_only_copays') %}
{% set has_cost = "coalesce(claim_rows.data_source, '') not in (select copays.data_source from "
    ~ ref('stg_copay_sources') ~ ' as copays where copays.has_only_copays)' if copay_sources else 'true' %}

select
    {{ has_cost }} as has_cost,
    case when {{ has_cost }} then {{ real_paid_amount('pharmacy_claim', 'claim_rows.paid_amount') }} end as paid_amount,
    case when not ({{ has_cost }}) then claim_rows.paid_amount end as copay_given_as_paid,
    {{ columns_except('claim_rows', ['paid_amount']) }}
from {{ standing_rows('pharmacy_claim') }} as claim_rows
