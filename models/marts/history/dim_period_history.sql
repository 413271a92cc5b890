-- Each period is compared with the latest of its measure, and with the demo only if there is nothing else.
with periods as (
    select
        *,
        first_value(period_id) over (
            partition by measure, mips_measure order by is_demo_data asc, period_start_date desc
        ) as latest_id
    from {{ latest_periods(ref('kept_periods')) }} as latest
),

pairs as (
    select
        periods.period_id,
        {{ explode_text("concat(periods.settings, ', ', latest.settings)", ', ') }} as setting
    from periods
    inner join periods as latest on periods.latest_id = latest.period_id
),

unshared as (
    select period_id, split_part(setting, '=', 1) as item
    from pairs
    group by period_id, setting
    having count(*) = 1
),

differences as (
    select period_id, {{ sorted_text_list('item') }} as differences
    from unshared
    group by period_id
)

select
    periods.period_id,
    periods.measure,
    periods.period_start_date,
    periods.period_end_date,
    periods.has_short_history,
    periods.is_from_starter_lists,
    periods.fitness,
    periods.mips_measure,
    periods.mips_measure_name,
    periods.configuration_hash,
    differences.period_id is null as is_comparable,
    differences.differences,
    periods.is_demo_data,
    periods.format_version
from periods
left join differences on periods.period_id = differences.period_id
