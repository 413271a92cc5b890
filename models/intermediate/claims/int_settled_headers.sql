-- Where a claim's lines disagree on a header value, the lowest-numbered line that has one gives it.
{% set described = {'diagnosis_system': 'principal_diagnosis_code'} %}

select
    {% for column in claim_header_columns() %}
        {{ first_filled('case when %s is not null then %s end' % (described.get(column, column), column)) }}
            as {{ column }},
    {% endfor %}
    claim_key
from {{ ref('int_cohort_medical_rows') }}
where
    claim_key in (
        select totals.claim_key from {{ ref('int_claim_totals') }} as totals
        where totals.has_conflicting_header
    )
group by claim_key
