-- What the lines of a claim with several say together. Dates stretch to cover them all.
with claim_lines as (
    select
        claim_key,
        {% for column, (_, line_value) in claim_total_columns().items() %}
            {{ line_value }} as {{ column }},
        {% endfor %}
        hash({{ claim_header_columns() | join(', ') }}, claim_start_date, claim_end_date) as header_hash
    from {{ ref('int_cohort_medical_rows') }}
    where is_one_of_several
)

select
    claim_key,
    {% for column, (aggregate, _) in claim_total_columns().items() %}
        {{ aggregate }}({{ column }}) as {{ column }},
    {% endfor %}
    min(header_hash) != max(header_hash) as has_conflicting_header
from claim_lines
group by claim_key
