-- A line that comes again for the same service and payer, paid later, with nothing to mark it: the last stands. A stay
-- is paid as a whole, and so is restated as a whole. A claim with a negative line left over is an account of
-- differences, and keeps them all.
with paid_again as (
    select hash(person_id, claim_id) as claim_hash from {{ ref('stg_suspect_rows') }}
    group by hash(person_id, claim_id), claim_line_number
    having min(paid_date) < max(paid_date)
),

payments as (
    select
        family_rows.*,
        max(case when family_rows.amount > 0 then family_rows.paid_date end) over (
            partition by
                family_rows.account, family_rows.claim_id, family_rows.claim_line_number, family_rows.service,
                family_rows.payer
        ) as last_paid_date
    from {{ ref('stg_family_rows') }} as family_rows
    left join {{ ref('stg_reversals') }} as reversals on family_rows.suspect_key = reversals.suspect_key
    left join {{ ref('stg_voids') }} as voids on family_rows.suspect_key = voids.suspect_key
    where
        family_rows.claim_status = 'paid' and coalesce(reversals.suspect_key, voids.suspect_key) is null
        and hash(family_rows.person_id, family_rows.claim_id) in (select paid_again.claim_hash from paid_again)
),

dated as (
    select
        *,
        min(case when paid_date < last_paid_date then last_paid_date end) over same_claim as restated_date,
        bool_or(is_stay) over same_claim as is_of_a_stay,
        bool_or(amount < 0 or is_adjustment) over same_claim as is_adjusted
    from payments
    window same_claim as (partition by account, claim_id, payer)
)

select suspect_key, concat('row ', source_row_number, ' of ', source_file) as place from dated
where not is_adjusted and (paid_date < last_paid_date or (is_of_a_stay and paid_date < restated_date))
