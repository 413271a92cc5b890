-- Where a claim's lines disagree on a header value, the lowest-numbered line that has one gives it.
{% set described = {'diagnosis_system': 'principal_diagnosis_code'} %}

select
    {% for column in claim_header_columns() %}
        substring(min(
            lpad(cast(coalesce(claim_line_number, 0) as string), 10, '0')
            || case when {{ described.get(column, column) }} is not null then {{ column }} end
        ), 11) as {{ column }},
    {% endfor %}
    claim_key
from {{ ref('int_cohort_medical_rows') }}
where
    claim_key in (
        select totals.claim_key from {{ ref('int_claim_totals') }} as totals
        where totals.has_conflicting_header
    )
group by claim_key
