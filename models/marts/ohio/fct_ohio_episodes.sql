{{ config(enabled=measure_is_on('ohio')) }}

with factors as (
    select
        condition,
        {% for number in range(1, 29) %}
            bool_or(factor_number = {{ number }}) as has_{{ number }},
        {% endfor %}
        max(origin) as risk_coefficient_origin
    from {{ ref('int_ohio_coefficients') }}
    group by condition
),

found as (
    select
        {% for number in range(1, 29) %}
            bool_or(factor_number = {{ number }}) as has_{{ number }},
        {% endfor %}
        episode_id
    from {{ ref('int_ohio_episode_risk_factors') }}
    group by episode_id
),

repeats as (
    select
        episode_id,
        count(*) as repeat_count
    from {{ ref('int_ohio_repeat_exacerbations') }}
    group by episode_id
)

select
    episodes.episode_id,
    episodes.condition,
    episodes.payer,
    episodes.trigger_claim_id,
    episodes.trigger_kind,
    episodes.person_id,
    episodes.member_age,
    episodes.episode_start_date,
    episodes.episode_end_date,
    episodes.is_in_period,
    cast(null as date) as pre_trigger_start_date,
    cast(null as date) as pre_trigger_end_date,
    episodes.episode_start_date as trigger_start_date,
    episodes.trigger_end_date,
    episodes.trigger_end_date + 1 as post_trigger_start_date,
    episodes.episode_end_date as post_trigger_end_date,
    cast(coalesce(repeats.repeat_count, 0) as integer) as repeat_exacerbation_count,
    episodes.pap_id,
    paps.provider_name as pap_name,
    episodes.rendering_provider_id,
    clinicians.provider_name as rendering_provider_name,
    not validity.is_valid as is_excluded,
    {% for exclusion in ohio_exclusions() %}
        {{ 'validity' if exclusion == 'high_outlier' else 'exclusions' }}.is_excluded_{{ exclusion }},
    {% endfor %}
    nullif(concat_ws(
        ', ',
        {% for exclusion in ohio_exclusions() if exclusion != 'high_outlier' %}
            case when exclusions.is_excluded_{{ exclusion }} then '{{ exclusion }}' end,
        {% endfor %}
        case when validity.is_excluded_high_outlier then 'high_outlier' end
    ), '') as exclusion_reasons,
    exclusions.comorbidities,
    {% for fact in ['claim_count', 'spend'] %}
        spend.{{ fact }},
        {% for breakout in ohio_breakouts() %}
            spend.{{ fact }}_{{ breakout.name }},
        {% endfor %}
    {% endfor %}
    spend.normalized_spend,
    scores.adjusted_spend,
    scores.risk_score,
    scores.is_risk_adjusted,
    factors.risk_coefficient_origin,
    cast(exclusions.risk_factor_count as integer) as risk_factor_count,
    -- A number that the condition has no factor for stays null.
    {% for number in range(1, 29) %}
        case when factors.has_{{ number }} then coalesce(found.has_{{ number }}, false) end
            as has_risk_factor_{{ '%03d' % number }},
    {% endfor %}
    {% for indicator, rate in ohio_quality_metrics() %}
        quality.{{ indicator }},
    {% endfor %}
    {{ ohio_provenance_columns() }}
from {{ ref('int_ohio_episodes') }} as episodes
inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
inner join {{ ref('int_ohio_valid_episodes') }} as validity on episodes.episode_id = validity.episode_id
inner join {{ ref('int_ohio_rule_exclusions') }} as exclusions on episodes.episode_id = exclusions.episode_id
inner join {{ ref('int_ohio_episode_spend') }} as spend on episodes.episode_id = spend.episode_id
inner join {{ ref('int_ohio_risk_scores') }} as scores on episodes.episode_id = scores.episode_id
inner join {{ ref('int_ohio_quality_indicators') }} as quality on episodes.episode_id = quality.episode_id
inner join factors on episodes.condition = factors.condition
left join found on episodes.episode_id = found.episode_id
left join repeats on episodes.episode_id = repeats.episode_id
left join {{ ref('int_providers') }} as paps on episodes.pap_id = paps.provider_id
left join {{ ref('int_providers') }} as clinicians on episodes.rendering_provider_id = clinicians.provider_id
where {{ is_reported_payer('episodes.payer') }}
