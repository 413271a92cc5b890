-- The version of each row of a claim that was replaced or voided. Lines of one version may be paid on different days:
-- a new one begins where a line number comes again, or the frequency rises. A reversed replacement is still a version.
with family_rows as (
    select
        family_rows.*,
        reversals.suspect_key is not null as is_reversed,
        case
            when family_rows.voids_claim then 8
            when family_rows.is_adjustment then 7
            else 1
        end as kind
    from {{ ref('stg_family_rows') }} as family_rows
    left join {{ ref('stg_reversals') }} as reversals on family_rows.suspect_key = reversals.suspect_key
    where family_rows.claim_status = 'paid' or family_rows.voids_claim
),

-- Undated, an original comes first and an adjustment last. A negative line that matches nothing is no version.
batched as (
    select
        *,
        concat(account, '|', claim_id) as claim,
        coalesce(cast(claim_line_number as string), service) as line_name,
        dense_rank() over (
            partition by account, claim_id
            order by coalesce(paid_date, if(kind = 1, {{ first_real_date() }}, {{ open_end_date() }})), kind
        ) as batch
    from family_rows
    where
        family in (
            select adjusted.family from family_rows as adjusted
            where adjusted.kind > 1
        )
        and case when is_reversed then kind = 7 and amount > 0 else kind = 8 or amount >= 0 end
),

line_batches as (
    select
        claim,
        batch,
        max(kind) as kind,
        lag(batch) over (partition by claim, line_name order by batch) as repeated_batch
    from batched
    where
        claim in (
            select later.claim from batched as later
            where later.batch = 2
        )
    group by claim, line_name, batch
),

batches as (
    select
        claim,
        batch,
        case
            when max(kind) > lag(max(kind)) over in_order or lag(max(kind)) over in_order = 8 then batch - 1
            else max(repeated_batch)
        end as repeated_batch
    from line_batches
    group by claim, batch
    window in_order as (partition by claim order by batch)
),

-- If a version began at a batch, it would last until one that repeats a line of it.
possible_versions as (
    select
        batches.claim,
        batches.batch as first_batch,
        coalesce(min(later.batch) filter (where later.repeated_batch >= batches.batch) - 1, max(later.batch))
            as last_batch
    from batches
    inner join batches as later on batches.claim = later.claim and batches.batch <= later.batch
    group by batches.claim, batches.batch
),

versions as (
    {{ successive_windows('possible_versions', ['claim'], 'first_batch', 'last_batch') }}
)

select
    batched.suspect_key, batched.family, batched.claim_id, batched.replaced_claim_id, batched.service, batched.kind,
    batched.paid_date,
    coalesce(versions.first_batch, 1) as version_number
from batched
left join versions
    on batched.claim = versions.claim and batched.batch between versions.first_batch and versions.last_batch
