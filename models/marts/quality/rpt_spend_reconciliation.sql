-- Each fate is worked out by itself, and none as a remainder, so that the test of their sum can fail.
with rows_set_aside as (
    {% for table_name in claim_tables() %}
        select set_aside.source_table, set_aside.fate, {{ row_dollars('claim_rows') }} as amount
        from {{ ref('stg_rows_set_aside') }} as set_aside
        inner join {{ keyed_claim_rows(table_name) }} as claim_rows
            on set_aside.row_key = claim_rows.row_key
        where set_aside.source_table = '{{ table_name }}'
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- What a shared claim's lines stated beyond what they cost.
shared_claims as (
    select
        count(*) filter (where is_claim_total) as total_lines,
        sum(stated_dollars) - sum({{ row_dollars() }}) as amount
    from {{ ref('stg_line_shares') }}
    group by claim_key
),

cohort_lines as (
    select count(*) as row_count, sum(allowed_amount) as amount, sum(uncosted_amount) as uncosted_amount
    from {{ ref('int_medical_claim_lines') }}
    where person_id in (select cohort.person_id from {{ ref('int_cohort_people') }} as cohort)
),

fates as (
    select source_table, fate, count(*) as row_count, sum(amount) as amount from rows_set_aside
    group by source_table, fate
    union all
    select
        'medical_claim' as source_table,
        case when total_lines > 0 then 'total_line' else 'repeated_total' end as fate,
        sum(total_lines) as row_count,
        sum(amount) as amount
    from shared_claims
    group by case when total_lines > 0 then 'total_line' else 'repeated_total' end
    union all
    select 'medical_claim' as source_table, 'kept' as fate, row_count, amount from cohort_lines
    union all
    select 'medical_claim' as source_table, 'paid_beside_allowed' as fate, 0 as row_count, uncosted_amount as amount
    from cohort_lines
    union all
    select 'pharmacy_claim' as source_table, 'kept' as fate, count(*) as row_count, sum(allowed_amount) as amount
    from {{ ref('int_pharmacy_claim_lines') }}
    union all
    select 'pharmacy_claim' as source_table, 'copay_alone' as fate, 0 as row_count, sum(copay_given_as_paid) as amount
    from {{ ref('stg_pharmacy_claim_lines') }}
    {% for table_name in claim_tables() %}
        union all
        select
            '{{ table_name }}' as source_table, 'outside_cohort' as fate, count(*) as row_count,
            sum({{ row_dollars('claim_lines') }}) as amount
        from {{ ref('stg_' ~ table_name ~ '_lines') }} as claim_lines
        left join {{ ref('int_cohort_people') }} as cohort on claim_lines.person_id = cohort.person_id
        where cohort.person_id is null
    {% endfor %}
)

select
    source_table,
    fate,
    cast(sum(row_count) as bigint) as row_count,
    cast(sum(amount) as decimal(18, 2)) as amount
from fates
where row_count > 0 or amount != 0
group by source_table, fate
