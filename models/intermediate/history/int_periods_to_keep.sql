-- The periods that this build adds to the history. It waits for every other model, and so for their tests, and has
-- rows only if the build leaves none of them out. A kept period may have outlived its claims, so it does not give way
-- to the demo, or to claims that no longer cover it.
{% for name in shared_marts() + measure_marts() if name in shared_marts() or measure_is_on(name.split('_')[1]) %}
-- depends_on: {{ ref(name) }}
{% endfor %}
{% if measure_is_on('mips') %}
-- depends_on: {{ ref('int_mips_anniversary_pieces') }}
{% endif %}
-- depends_on: {{ ref('int_supported_measures') }}
with settings as (
    select
        measure,
        {{ sorted_text_list("concat(replace(replace(item, ',', ' '), '=', ' '), '=', fingerprint)") }} as settings
    from {{ ref('int_period_settings') }}
    group by measure
),

periods as (
    select
        periods.*,
        settings.settings,
        md5(settings.settings) as configuration_hash,
        {{ 'true' if is_demo_input() else 'false' }} as is_demo_data,
        periods.period_id in (select scores.period_id from {{ ref('fct_provider_scores') }} as scores) as has_scores,
        periods.measure not in (
            select checks.measure from {{ ref('rpt_measure_fitness') }} as checks
            where checks.check_name in ('history', 'period_end') and checks.verdict = 'unfit'
        ) as is_covered,
        '{{ invocation_id }}' as invocation_id
    from {{ ref('dim_periods') }} as periods
    inner join settings on periods.measure = settings.measure
),

kept as (
    select period_id, is_demo_data, has_scores, is_covered
    from {{ periods_kept_so_far() or 'periods where false' }}
)

select
    periods.*,
    kept.period_id is not null as is_replacement,
    case
        when kept.is_demo_data and not periods.is_demo_data then null
        when periods.is_demo_data and not kept.is_demo_data then 'these are the demo claims'
        when kept.has_scores and not periods.has_scores then 'this build has no scores for it'
        when kept.is_covered and not periods.is_covered then 'these claims do not cover it'
    end as reason_not_kept
from periods
left join kept on periods.period_id = kept.period_id
where {{ 'true' if this_build().get('is_whole') else 'false' }}
