-- Section 3, inpatient steps 5 to 10: a per diem, adjusted for inflation, times the days in the year. It is the
-- DRG's, else the group's. Each comes from the user's table, else from everyone's paid stays in that setting.
-- Once there is a user's DRG table, a DRG that it lacks is priced by group. With no price, the allowed amount serves.
{{ config(enabled=measure_is_on('abms')) }}

{% set group_columns = 'care_setting, diagnosis_group, stay_group, has_major_surgery' %}

with drg_prices as (
    select * from {{ configured('abms_drg_prices') }}
),

payments as (
    select
        *,
        case when paid_amount > 0 then paid_amount end as payment,
        case when paid_amount > 0 then stay_days end as paid_days,
        drg_code is not null and (select count(*) = 0 from drg_prices) as takes_derived_drg_price
    from {{ ref('int_abms_grouped_stays') }}
),

stays as (
    select
        *,
        case
            when takes_derived_drg_price then cast(sum(payment) over same_drg as double) / sum(paid_days) over same_drg
        end as drg_per_diem,
        cast(sum(payment) over same_group as double) / sum(paid_days) over same_group as group_per_diem
    from payments
    window
        same_drg as (partition by care_setting, drg_system, drg_code),
        same_group as (partition by {{ group_columns }})
),

rated as (
    select
        stays.*,
        parameters.cpi_factor * coalesce(
            drg_prices.per_diem,
            stays.drg_per_diem,
            group_prices.per_diem,
            stays.group_per_diem,
            cast(stays.allowed_amount as double) / stays.stay_days
        ) as per_diem,
        case
            when drg_prices.per_diem is not null then 'user_drg'
            when stays.drg_per_diem is not null then 'derived_drg'
            when group_prices.per_diem is not null then 'user_group'
            when stays.group_per_diem is not null then 'derived_group'
            else 'allowed'
        end as price_source
    from stays
    cross join {{ ref('int_abms_parameters') }} as parameters
    left join drg_prices
        on
            stays.drg_system = replace(lower(drg_prices.drg_system), '-', '_')
            and stays.drg_code = {{ digits_form('drg_prices.drg_code', 3) }}
    left join {{ configured('abms_group_prices') }} as group_prices
        on
            stays.diagnosis_group = group_prices.diagnosis_group
            and stays.stay_group = upper(group_prices.stay_group)
            and stays.has_major_surgery = group_prices.has_major_surgery
)

select
    stay_key,
    days_in_year,
    per_diem,
    price_source,
    {{ to_cents('per_diem * days_in_year') }} as standard_cost
from rated
