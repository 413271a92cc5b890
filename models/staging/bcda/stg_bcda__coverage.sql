-- The spans of each part of Medicare. A Coverage holds one span, and its latest version stands. An earlier version's
-- span is kept where it came before: if it had ended by then, or if it is a plan or dual status, which can change.
-- FHIR calls a span that has ended cancelled, so only one without an end is a fault.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with given as (
    {{ bcda_rows('bcda_coverage') }}
),

versions as (
    select
        given.*,
        coalesce(merged_ids.person_id, given.patient_id) as person_id,
        case
            when {{ fits_pattern('lower(given.plan)', 'part [a-d]') }} then lower(right(given.plan, 1))
            when lower(given.plan) like 'dual%' then 'dual'
        end as part,
        try_cast(given.start_date as date) as first_day,
        try_cast(coalesce(given.end_date, '9999-12-31') as date) as stated_last_day
    from given
    left join {{ ref('stg_bcda__merged_ids') }} as merged_ids on given.patient_id = merged_ids.patient_id
),

-- Spans that came together are not versions of each other.
updates as (
    select
        *,
        dense_rank() over (partition by resource_id, patient_id, part order by last_updated desc nulls last) as recency,
        row_number() over (partition by resource_id, patient_id, part, start_date order by {{ bcda_latest_first() }})
            as copy_number
    from versions
),

followed as (
    select
        *,
        min(first_day) over (
            partition by resource_id, patient_id, part order by recency
            range between unbounded preceding and 1 preceding
        ) as next_first_day
    from updates
)

select
    source_file,
    source_row_number,
    person_id,
    part,
    last_updated,
    first_day,
    least(stated_last_day, next_first_day - 1) as last_day,
    bene_mdcr_stus_cd,
    bene_mdcr_entlmt_rsn_cd,
    bene_dual_stus_cd,
    case
        when person_id is null then 'the Coverage names no Patient'
        when part is null then 'the Coverage is not of Part A, B, C or D, or dual'
        when first_day is null or stated_last_day is null then 'the Coverage has no start, or a date that is none'
        when stated_last_day < first_day then 'the span ends before it starts'
        when end_date is null and status != 'active' then 'the Coverage is not active, and has no end'
    end as format_fault
from followed
where
    copy_number = 1
    and (
        recency = 1
        or stated_last_day < next_first_day
        or (first_day < next_first_day and part not in ('a', 'b'))
    )
