-- One row per medical claim. Where its lines agree on the header, any one serves, which saves comparing their texts.
{{ config(materialized='view') }}

with key_lines as (
    select
        row_key,
        person_id,
        data_source,
        claim_id,
        {% for column, (_, line_value) in claim_total_columns().items() %}
            {{ line_value }} as {{ column }},
        {% endfor %}
        {{ claim_header_columns() | join(', ') }}
    from {{ ref('int_cohort_medical_rows') }}
    where is_key_line
)

select
    key_lines.row_key as claim_key,
    key_lines.person_id,
    key_lines.data_source,
    key_lines.claim_id,
    {% for column in claim_total_columns() %}
        coalesce(totals.{{ column }}, key_lines.{{ column }}) as {{ column }},
    {% endfor %}
    {% for column in claim_header_columns() %}
        case when totals.has_conflicting_header then settled.{{ column }} else key_lines.{{ column }} end
            as {{ column }},
    {% endfor %}
    coalesce(totals.has_conflicting_header, false) as has_conflicting_header
from key_lines
left join {{ ref('int_claim_totals') }} as totals on key_lines.row_key = totals.claim_key
left join {{ ref('int_settled_headers') }} as settled on key_lines.row_key = settled.claim_key
