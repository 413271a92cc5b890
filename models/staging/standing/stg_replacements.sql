-- Of the replacements and voids of one claim, the last stands. A claim that another names is never the last. A
-- replacement that reverses lines by itself leaves alone those that it does not bill again.
with version_rows as (
    select * from {{ ref('stg_claim_versions') }}
),

named_claims as (
    select distinct family, replaced_claim_id as claim_id from version_rows
),

versions as (
    select
        version_rows.family,
        version_rows.claim_id,
        version_rows.version_number,
        max(version_rows.kind) as kind,
        max(version_rows.paid_date) as paid_date,
        bool_or(named_claims.claim_id is not null) as is_named,
        max(version_rows.version_number) over (partition by version_rows.family, version_rows.claim_id) as last_number
    from version_rows
    left join named_claims
        on version_rows.family = named_claims.family and version_rows.claim_id = named_claims.claim_id
    group by version_rows.family, version_rows.claim_id, version_rows.version_number
),

-- A void and a replacement under new ids on one day are a claim withdrawn and billed again.
ranked_versions as (
    select
        *,
        row_number() over (
            partition by family
            order by
                is_named asc, kind = 1 asc, paid_date desc nulls first, (kind = 8 and paid_date is not null) asc,
                length(claim_id) desc, claim_id desc
        ) as version_rank
    from versions
    where version_number = last_number
),

last_versions as (
    select * from ranked_versions
    where version_rank = 1
),

partial_versions as (
    select distinct family_rows.family
    from {{ ref('stg_family_rows') }} as family_rows
    inner join last_versions
        on
            family_rows.family = last_versions.family
            and family_rows.claim_id = last_versions.claim_id
            and family_rows.paid_date is not distinct from last_versions.paid_date
    where family_rows.amount < 0 and family_rows.is_adjustment and last_versions.kind = 7
),

marked_rows as (
    select
        version_rows.*,
        last_versions.kind as last_kind,
        version_rows.claim_id = last_versions.claim_id and version_rows.version_number = last_versions.version_number
            as is_last
    from version_rows
    inner join last_versions on version_rows.family = last_versions.family
),

billed_again as (
    select
        *,
        bool_or(is_last) over (partition by family, service) as is_billed_again
    from marked_rows
)

select
    billed_again.suspect_key,
    case when billed_again.kind = 8 or billed_again.last_kind = 8 then 'void' else 'replaced' end as fate
from billed_again
left join partial_versions on billed_again.family = partial_versions.family
where
    billed_again.last_kind = 8
    or (not billed_again.is_last and (billed_again.is_billed_again or billed_again.kind = 8))
    or (not billed_again.is_last and partial_versions.family is null)
