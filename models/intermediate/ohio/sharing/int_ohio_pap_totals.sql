-- 4.4, 4.7, 4.8 and 4.9: each PAP's episodes that end in the period, and in a usable baseline year, counted by payer.
-- Spend and quality are over valid episodes. Average A is over all of them, and B over those with spend of that kind.
{{ config(enabled=measure_is_on('ohio')) }}

with years as (
    select condition, 'period' as basis, {{ period_start() }} as start_date, {{ period_end() }} as end_date
    from {{ ref('int_ohio_derivation') }}
    union
    select condition, basis, start_date, end_date from {{ ref('int_ohio_derivation') }}
),

episodes as (
    select
        years.basis,
        episodes.condition,
        episodes.payer,
        episodes.pap_id,
        validity.is_valid,
        scores.adjusted_spend,
        spend.*,
        {% for indicator, rate in ohio_quality_metrics() %}
            quality.{{ indicator }},
        {% endfor %}
        quality.has_controller_metric
    from {{ ref('int_ohio_episodes') }} as episodes
    inner join years on episodes.condition = years.condition
    inner join {{ ref('int_ohio_valid_episodes') }} as validity on episodes.episode_id = validity.episode_id
    inner join {{ ref('int_ohio_episode_spend') }} as spend on episodes.episode_id = spend.episode_id
    inner join {{ ref('int_ohio_risk_scores') }} as scores on episodes.episode_id = scores.episode_id
    inner join {{ ref('int_ohio_quality_indicators') }} as quality on episodes.episode_id = quality.episode_id
    where episodes.episode_end_date between years.start_date and years.end_date and episodes.pap_id is not null
)

select
    basis,
    condition,
    payer,
    pap_id,
    cast(count(*) as integer) as episode_count,
    cast(count(*) filter (where is_valid) as integer) as valid_episode_count,
    {% for claim_type in ohio_claim_types() %}
        cast(count(*) filter (where is_valid and spend_{{ claim_type }} > 0) as integer)
            as valid_episodes_with_{{ claim_type }},
    {% endfor %}
    {% for spend in ['spend', 'adjusted_spend'] %}
        cast(sum(case when is_valid then {{ spend }} else 0 end) as decimal(18, 2)) as total_{{ spend }},
        {{ exact_mean('case when is_valid then ' ~ spend ~ ' end') }} as average_{{ spend }},
    {% endfor %}
    {% for breakout in ohio_breakouts() %}
        {% set spend = 'spend_' ~ breakout.name %}
        avg({{ spend }}) filter (where is_valid) as average_{{ spend }}_a,
        avg({{ spend }}) filter (where is_valid and {{ spend }} > 0) as average_{{ spend }}_b,
    {% endfor %}
    {% for indicator, rate in ohio_quality_metrics() %}
        cast(100 * count(*) filter (where is_valid and {{ indicator }}) as double)
        / nullif(count({{ indicator }}) filter (where is_valid), 0) as {{ rate }},
    {% endfor %}
    bool_or(has_controller_metric) as has_controller_metric
from episodes
group by basis, condition, payer, pap_id
