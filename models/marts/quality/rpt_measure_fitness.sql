-- Each check's worst finding, among those that rest on enough rows, set against the limits in fitness_checks.
with findings as (
    {% for topic in [
        'input', 'source', 'use', 'people', 'setting', 'claim', 'fill', 'gap', 'period', 'episode', 'condition',
    ] %}
        select measure, check_name, value, row_count, figure from {{ ref('int_fitness_' ~ topic ~ '_findings') }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
    {% if measure_is_on('ohio') %}
        union all
        select measure, check_name, value, row_count, figure from {{ ref('int_ohio_baseline_findings') }}
    {% endif %}
),

ranked as (
    select
        measures.measure,
        checks.*,
        findings.value,
        findings.figure,
        case when checks.worse = 'lower' then -1 else 1 end as direction,
        row_number() over (
            partition by measures.measure, checks.check_name
            order by findings.value desc nulls last, findings.figure asc
        ) as finding_rank
    from {{ built_measures() }} as measures
    inner join {{ ref('fitness_checks') }} as checks on contains(checks.measures, measures.measure)
    left join findings
        on
            measures.measure = findings.measure
            and checks.check_name = findings.check_name
            and checks.minimum_rows <= findings.row_count
    where checks.check_name != 'unlike_drgs' or {{ is_about_asthma('measures.measure') }}
),

judged as (
    select
        *,
        case
            when direction * value > direction * unfit_beyond then 'unfit'
            when direction * value > direction * caution_beyond then 'caution'
            else 'ok'
        end as verdict
    from ranked
    where finding_rank = 1
)

select
    measure,
    check_name,
    verdict,
    cast(value as double) as value,
    case
        when figure is null then 'There are too few rows for this check.'
        when worse = 'higher' then concat(concat_ws(' ', figure, finding), '.')
        else concat(figure, case when verdict = 'ok' then '' else ', which is ' || finding end, '.')
    end as detail,
    concat(remedy, '.') as remedy,
    {{ mips_measure_value('measure') }} as mips_measure
from judged
