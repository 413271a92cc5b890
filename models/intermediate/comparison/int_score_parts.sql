-- Each score's weighted sum per stratum, split by clinical theme and again by care setting. An episode's value is
-- shared out in proportion to its cost, so risk adjustment and winsorizing scale every part alike.
with cost_parts as (
    {{ union_measures('cost_parts') }}
),

amounts as (
    {% for breakdown in ['clinical_theme', 'care_setting'] %}
        select episode_id, '{{ breakdown }}' as breakdown, {{ breakdown }} as category, sum(amount) as amount
        from cost_parts
        group by episode_id, {{ breakdown }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

shares as (
    select
        *,
        cast(amount as double) / nullif(sum(amount) over (partition by episode_id, breakdown), 0) as share
    from amounts
),

episodes as (
    select
        *,
        {{ explode_text("'clinical_theme|care_setting'") }} as breakdown
    from {{ ref('int_compared_episodes') }}
)

select
    episodes.score_id,
    episodes.program,
    episodes.peer_group,
    episodes.stratum,
    episodes.breakdown,
    coalesce(shares.category, 'no_cost') as category,
    sum(cast(episodes.weight * episodes.value * coalesce(shares.share, 1) as decimal(30, 8))) as value_sum
from episodes
left join shares
    on episodes.episode_id = shares.episode_id and episodes.breakdown = shares.breakdown and shares.share is not null
group by
    episodes.score_id, episodes.program, episodes.peer_group, episodes.stratum, episodes.breakdown,
    coalesce(shares.category, 'no_cost')
