-- The rows of suspect claims, without copies, each in the `account` within which claim ids are unique: a person and a
-- source. Labels that share a line or an adjusted bill of someone's, or name each other's claims, are one source for
-- that person. Where a claim id serves for refills, each day's fills are an account of their own.
with labelled_twice as (
    select person_id from {{ ref('stg_suspect_rows') }}
    group by person_id
    having min(coalesce(data_source, '')) != max(coalesce(data_source, ''))
),

suspects as (
    select * from {{ ref('stg_suspect_rows') }}
    where person_id in (select labelled_twice.person_id from labelled_twice)
),

claim_labels as (
    select distinct source_table, person_id, claim_id, coalesce(data_source, '') as label from suspects
),

joined_sources as (
    select source_table, person_id from suspects
    group by source_table, person_id, payment
    having count(distinct coalesce(data_source, '')) > 1
    union
    select source_table, person_id from suspects
    where has_provider
    group by source_table, person_id, bill
    having count(distinct coalesce(data_source, '')) > 1 and bool_or(frequency in ('7', '8') or amount < 0)
    union
    select suspects.source_table, suspects.person_id
    from suspects
    inner join claim_labels
        on
            suspects.source_table = claim_labels.source_table
            and suspects.person_id = claim_labels.person_id
            and suspects.replaced_claim_id = claim_labels.claim_id
    group by suspects.source_table, suspects.person_id, suspects.suspect_key
    having not bool_or(claim_labels.label = coalesce(suspects.data_source, ''))
),

refilled_ids as (
    select source_table, person_id from {{ ref('stg_suspect_rows') }}
    where source_table = 'pharmacy_claim'
    group by source_table, person_id, claim_id
    having {{ days_between('min(start_date)', 'max(start_date)') }} > 7
),

refilled as (
    select distinct source_table, person_id from refilled_ids
)

select
    {{ columns_except('suspects', ['payment', 'has_provider']) }},
    {{ joined_key([
        'suspects.source_table', 'suspects.person_id', 'case when joined_sources.person_id is null then suspects.data_source end',
        'case when refilled.person_id is not null then suspects.start_date end',
    ]) }} as account,
    suspects.frequency in ('7', '8') or suspects.replaced_claim_id is not null as is_adjustment
from {{ ref('stg_suspect_rows') }} as suspects
left join joined_sources
    on suspects.source_table = joined_sources.source_table and suspects.person_id = joined_sources.person_id
left join refilled on suspects.source_table = refilled.source_table and suspects.person_id = refilled.person_id
left join {{ ref('stg_copies') }} as copies on suspects.suspect_key = copies.suspect_key
where copies.suspect_key is null
