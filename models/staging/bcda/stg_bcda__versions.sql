-- The resources that do not stand, and why. Each version of a claim has a new id. They share a control number, or
-- name an earlier one's. The last stands, unless it is a cancellation or is not final.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with resources as (
    select
        *,
        is_current and is_adjudicated as is_version
    from {{ ref('stg_bcda__resources') }}
),

links as (
    select distinct account, original_number as earlier, control_number as later from resources
    where is_version and original_number != control_number
),

originals as (
    {{ chain_roots('links', ['account']) }}
),

named as (
    select distinct account, earlier from links
),

families as (
    select
        resources.*,
        coalesce(originals.root, resources.control_number) as family,
        named.earlier is not null as is_named,
        sum(case when resources.is_cancellation then -1 else 1 end) over (
            partition by resources.account, coalesce(originals.root, resources.control_number), resources.is_version
        ) > 0 as has_more_bills_than_cancellations
    from resources
    left join originals on resources.account = originals.account and resources.control_number = originals.node
    left join named on resources.account = named.account and resources.control_number = named.earlier
),

-- Marking a version as not final updates it too, so the day on which each took effect comes before that time.
-- On one day, a cancellation comes before the bill that is left over.
ranked as (
    select
        *,
        bool_or(is_version) over (partition by account, family) as has_version,
        row_number() over (
            partition by account, family, is_version
            order by
                is_named asc, created desc nulls last,
                is_cancellation and has_more_bills_than_cancellations and created is not null asc,
                not is_final and adjustment_type = '0' asc,
                last_updated desc nulls last, is_final desc, adjustment_type desc,
                source_file desc, source_row_number desc
        ) as recency
    from families
),

judged as (
    select
        source_file,
        source_row_number,
        case
            when not is_current then 'replaced'
            when not is_adjudicated then case when has_version then 'replaced' else 'pending' end
            when recency > 1 then 'replaced'
            -- As a void, a negative amount would go on to reverse the same service billed anew.
            when is_cancellation and not is_negative then 'void'
            when is_cancellation or not is_final then 'replaced'
        end as version_status
    from ranked
)

select * from judged
where version_status is not null
