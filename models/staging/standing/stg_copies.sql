-- Identical rows count once, except that each reversal admits one more: paid, reversed, paid is paid.
with payments as (
    select
        *,
        -- A reversal belongs to the claim that it names, or to its own, or else to one that came twice.
        case
            when amount > 0 then claim_id
            when replaced_claim_id is not null then replaced_claim_id
            when max(amount) over (partition by source_table, person_id, service, abs(amount), claim_id) > 0
                then claim_id
            else min(case when amount > 0 and copy_number > 1 then claim_id end) over same_service
        end as paid_claim_id,
        -- Deliveries overlap: a row in another file that was paid before any reversal is no repayment.
        coalesce(is_in_later_file and paid_date < min(case when amount < 0 then paid_date end) over same_service, false)
            as is_resent
    from {{ ref('stg_numbered_copies') }}
    where (amount > 0 and claim_status = 'paid') or (amount < 0 and claim_status in ('paid', 'void'))
    window same_service as (partition by source_table, person_id, service, abs(amount))
),

numbered as (
    select
        *,
        row_number() over (
            partition by source_table, person_id, paid_claim_id, service, amount, copy_number = 1
            order by copy_number, content
        ) as extra_number,
        row_number() over (
            partition by source_table, person_id, paid_claim_id, service, amount, claim_line_number
            order by copy_number, content
        ) = 1 as is_new_line
    from payments
    where not is_resent
),

counted as (
    select
        {% for name, condition in {
            'line_count': 'amount > 0 and is_new_line', 'payment_count': 'amount > 0 and copy_number = 1',
            'payment_copies': 'amount > 0 and copy_number > 1', 'reversal_count': 'amount < 0 and copy_number = 1',
            'reversal_copies': 'amount < 0 and copy_number > 1',
        }.items() %}
            count(case when {{ condition }} then 1 end) over same_payment as {{ name }},
        {% endfor %}
        *
    from numbered
    window same_payment as (partition by source_table, person_id, paid_claim_id, service, abs(amount))
),

-- A reversal comes again only for a payment that did. A line is paid once more than it is reversed.
standing as (
    select suspect_key from {{ ref('stg_numbered_copies') }}
    where copy_number = 1
    union all
    select suspect_key from counted
    where
        copy_number > 1 and extra_number <= case
            when amount < 0 then payment_copies
            else line_count + reversal_count + least(reversal_copies, payment_copies) - payment_count
        end
)

select repeated.suspect_key
from {{ ref('stg_repeated_payments') }} as repeated
left join standing on repeated.suspect_key = standing.suspect_key
where standing.suspect_key is null
