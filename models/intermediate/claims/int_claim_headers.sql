-- One row per medical claim. Where its lines disagree on a header value, the lowest-numbered line that has one
-- gives it. Any one line serves for the other claims, which saves comparing their texts.
{{ config(materialized='view') }}

{% set described = {'diagnosis_system': 'principal_diagnosis_code'} %}

with settled as (
    select
        {% for column in claim_header_columns() %}
            {{ first_filled('case when %s is not null then %s end' % (described.get(column, column), column)) }}
                as {{ column }},
        {% endfor %}
        claim_key
    from {{ ref('int_cohort_medical_rows') }}
    where claim_key in (
        select totals.claim_key from {{ ref('int_claim_totals') }} as totals
        where totals.has_conflicting_header
    )
    group by claim_key
)

select
    totals.*,
    {% for column in claim_header_columns() %}
        case when totals.has_conflicting_header then settled.{{ column }} else key_lines.{{ column }} end
            as {{ column }},
    {% endfor %}
    key_lines.person_id,
    key_lines.data_source,
    key_lines.claim_id
from {{ keyed_rows(ref('stg_medical_claim_rows')) }} as key_lines
inner join {{ ref('int_claim_totals') }} as totals on key_lines.row_key = totals.claim_key
left join settled on key_lines.row_key = settled.claim_key
