-- A negative row cancels one positive row for the same service and amount: in its own claim or one that it names, else
-- on the same provider's bill of that day.
with payments as (
    select * from {{ ref('stg_family_rows') }}
    where
        (amount < 0 or (claim_status = 'paid' and not voids_claim) or (amount = 0 and voids_claim))
        and account in (
            select negative.account from {{ ref('stg_distinct_rows') }} as negative
            where negative.amount < 0
        )
),

family_pairs as (
    {{ reversed_pairs('payments', ['family']) }}
),

left_in_family as (
    select payments.* from payments
    left join family_pairs on payments.suspect_key = family_pairs.suspect_key
    where family_pairs.suspect_key is null
),

bill_pairs as (
    {{ reversed_pairs('left_in_family', ['account', 'bill']) }}
)

select
    payments.*,
    coalesce(family_pairs.suspect_key, bill_pairs.suspect_key) is not null as is_paired
from payments
left join family_pairs on payments.suspect_key = family_pairs.suspect_key
left join bill_pairs on payments.suspect_key = bill_pairs.suspect_key
