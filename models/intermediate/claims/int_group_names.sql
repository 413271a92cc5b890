-- The name that the directory gives each TIN: on the group's own row, whose id may have a dash or have lost its zeros,
-- or else the commonest on its members' rows.
with directory as (
    select * from {{ ref('stg_provider_directory_rows') }}
    where rejection_reason is null
),

namings as (
    select lpad(replace(provider_id, '-', ''), 9, '0') as tin, provider_name as group_name, true as is_own_row
    from directory
    where {{ fits_pattern('provider_id', '[0-9]{2}-[0-9]{7}|[0-9]{7,9}') }}
    union all
    select tin, group_name, false as is_own_row from directory
),

ranked as (
    select
        tin,
        group_name,
        row_number() over (partition by tin order by is_own_row desc, count(*) desc, group_name asc) as preference
    from namings
    where tin is not null and group_name is not null
    group by tin, group_name, is_own_row
)

select tin, group_name from ranked
where preference = 1
