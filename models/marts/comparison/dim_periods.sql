{% set calendar_year = ("date '%d-01-01'" % measurement_year(), "date '%d-12-31'" % measurement_year()) %}

with periods as (
    {% for measure in measure_names() if measure_is_on(measure) %}
        {% set start_date, end_date = calendar_year if measure == 'mips' else (period_start(), period_end()) %}
        select
            '{{ measure }}' as measure,
            {{ start_date }} as period_start_date,
            {{ end_date }} as period_end_date,
            has_short_history,
            {{ is_from_starter_lists(measure) }} as is_from_starter_lists
        from {{ ref('int_' ~ measure ~ '_history') }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

verdicts as (
    select
        measure,
        case when bool_or(verdict = 'unfit') then 'unfit' else min(verdict) end as fitness
    from {{ ref('rpt_measure_fitness') }}
    group by measure
)

select
    concat({{ measure_key('periods.measure') }}, '.', periods.period_start_date) as period_id,
    periods.*,
    verdicts.fitness,
    {{ mips_measure_value('periods.measure') }} as mips_measure,
    names.measure_name as mips_measure_name
from periods
inner join verdicts on periods.measure = verdicts.measure
left join {{ ref('mips_measures') }} as names on {{ mips_measure_value('periods.measure') }} = names.mips_measure
