-- 4.7's rates beside those of the other PAPs' valid episodes of the condition, under any payer.
{{ config(enabled=measure_is_on('ohio')) }}

with counts as (
    {% for indicator, rate in ohio_quality_metrics() %}
        select
            condition,
            payer,
            pap_id,
            '{{ rate }}' as metric,
            count(*) as episode_count,
            count_if({{ indicator }}) as met_count
        from {{ ref('fct_ohio_episodes') }}
        where is_in_period and not is_excluded and pap_id is not null and {{ indicator }} is not null
        group by condition, payer, pap_id
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

select
    condition,
    payer,
    pap_id,
    metric,
    cast(episode_count as integer) as episode_count,
    cast(met_count as integer) as met_count,
    cast(100 * met_count as double) / episode_count as rate,
    cast(100 * (sum(met_count) over everyone - sum(met_count) over own) as double)
    / nullif(sum(episode_count) over everyone - sum(episode_count) over own, 0) as peer_rate
from counts
window everyone as (partition by condition, metric), own as (partition by condition, metric, pap_id)
