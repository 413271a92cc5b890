-- A model that was applied keeps the record of what it was first fitted on.
with items as (
    {{ union_measures('saved_model') }}
),

saved as (
    select * from {{ configured('saved_risk_model') }}
),

basis as (
    select measure, stratum, item_kind, item, value, detail from {{ ref('int_model_basis') }}
    where measure not in (select saved.measure from saved)
    union all
    select measure, stratum, item_kind, item, value, detail from saved
    where item_kind in ('list', 'setting', 'fitted_on')
)

select 2 as format_version, measure, stratum, item_kind, item, value, cast(null as string) as detail from items
union all
select 2 as format_version, measure, stratum, item_kind, item, value, detail from basis
where measure in (select items.measure from items)
