-- Estimated MIPS points (42 CFR 414.1380(b)(2)): the benchmark range that the cost ratio falls in at the national
-- average, plus up to 0.9 for how far below that range's top it lies. A score above every range earns 1.
{{ config(enabled=measure_is_on('mips')) }}

with ranges as (
    select
        *,
        lead(highest_score) over (order by points) as lowest_score
    from {{ published_figures('mips_benchmarks') }} as benchmarks
),

year_facts as (
    select
        (select count(*) > 0 from ranges) as has_benchmarks,
        (select count(ranges.copied_from_year) > 0 from ranges) as is_provisional,
        fitness = 'unfit' as is_unfit
    from {{ ref('dim_periods') }}
    where measure = 'mips'
),

judged as (
    select
        scores.tin,
        scores.npi,
        {{ to_cents('scores.cost_ratio * averages.benchmark_average') }} as benchmark_score,
        case
            when not scores.has_case_minimum or scores.cost_ratio is null then 'below_case_minimum'
            when not year_facts.has_benchmarks or averages.benchmark_average is null then 'no_benchmark'
            when dominant.tin_hash is not null then 'compared_with_itself'
            when year_facts.is_unfit then 'unfit_data'
        end as refusal,
        concat(
            averages.benchmark_average_source,
            case when averages.is_provisional or year_facts.is_provisional then '_provisional' else '' end
        ) as basis
    from {{ ref('int_mips_scores') }} as scores
    inner join {{ ref('int_mips_national_averages') }} as averages on scores.score_level = averages.score_level
    cross join year_facts
    left join {{ ref('int_mips_dominant_groups') }} as dominant on {{ stable_id(['scores.tin']) }} = dominant.tin_hash
),

placed as (
    select
        judged.*,
        ranges.points,
        ranges.lowest_score,
        ranges.highest_score,
        cast(ranges.highest_score - judged.benchmark_score as double)
        / (ranges.highest_score - ranges.lowest_score) as progress
    from judged
    left join ranges
        on
            judged.refusal is null
            and (judged.benchmark_score <= ranges.highest_score or ranges.points = 1)
            and (judged.benchmark_score > ranges.lowest_score or ranges.lowest_score is null)
)

select
    tin,
    npi,
    coalesce(refusal, case when points is null then 'no_benchmark' else basis end) as points_basis,
    case when points is not null then benchmark_score end as benchmark_score,
    cast(lowest_score as decimal(18, 2)) as benchmark_range_low,
    cast(case when points > 1 then highest_score end as decimal(18, 2)) as benchmark_range_high,
    cast(points + least(greatest(floor(coalesce(progress, 0) * 10 + 0.5000001), 0), 9) / 10 as decimal(3, 1))
        as estimated_points
from placed
