-- What became of the input's rows.
with row_counts as (
    select * from {{ ref('stg_input_row_counts') }}
),

rows_set_aside as (
    {% for kind in ['medical', 'pharmacy'] %}
        select
            '{{ kind }}_claim' as source_table,
            set_aside.reason,
            coalesce(claim_rows.allowed_amount, claim_rows.paid_amount, 0) as amount
        from {{ ref('stg_' ~ kind ~ '_rows_set_aside') }} as set_aside
        inner join {{ keyed_rows(ref('stg_' ~ kind ~ '_claim_rows')) }} as claim_rows
            on set_aside.row_key = claim_rows.row_key
        where set_aside.disposition != 'rejected'
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- Summed after the union. Beside the join, DuckDB would first sum every staged row by its key.
set_aside as (
    select
        source_table,
        reason,
        count(*) as row_count,
        sum(amount) as amount
    from rows_set_aside
    group by source_table, reason
)

{% for count_name, expression in {
    'rows_in': 'rows_in', 'rows_kept': 'rows_in - rows_duplicate - rows_not_payable - rows_rejected',
    'rows_duplicate': 'rows_duplicate', 'rows_not_payable': 'rows_not_payable',
}.items() %}
    select
        '{{ count_name }}' as check_name,
        source_table as subject,
        cast({{ expression }} as double) as value,
        false as is_warning,
        concat({{ expression }}, ' of ', rows_in, ' rows.') as detail
    from row_counts
    union all
{% endfor %}
select
    'rows_rejected' as check_name,
    source_table as subject,
    cast(rows_rejected as double) as value,
    rows_rejected > 0 as is_warning,
    concat(rows_rejected, ' of ', rows_in, ' ', source_table, ' rows were rejected. See fct_rejected_claim_lines.')
        as detail
from row_counts
union all
select
    concat('amount_', reason) as check_name,
    source_table as subject,
    cast(amount as double) as value,
    false as is_warning,
    concat(row_count, ' rows set aside as ', reason, '.') as detail
from set_aside
