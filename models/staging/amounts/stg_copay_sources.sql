-- Whether each source of fills gives only what the patient paid: it has copays, and no amount on any row that is not
-- the copay. Such a source has no drug cost.
select
    coalesce(data_source, '') as data_source,
    count(*) as row_count,
    count(copayment_amount) > 0 and bool_and(
        coalesce(allowed_amount, 0) = 0
        and coalesce(standardized_amount, 0) = 0
        and abs(coalesce(paid_amount, 0)) in (0, abs(coalesce(copayment_amount, 0)))
    ) as has_only_copays
from {{ ref('stg_pharmacy_claim_rows') }}
where rejection_reason is null
group by coalesce(data_source, '')
