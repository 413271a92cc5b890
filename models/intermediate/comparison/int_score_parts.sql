-- Each score's weighted sum per stratum, split by each breakdown. An episode's value is shared out in proportion to
-- its cost, so risk adjustment and winsorizing scale every part alike.
with shares as (
    select
        *,
        cast(amount as double) / nullif(sum(amount) over (partition by episode_id, breakdown), 0) as share
    from {{ ref('fct_episode_categories') }}
),

episodes as (
    select
        *,
        {{ explode_text("'clinical_theme|care_setting|service'") }} as breakdown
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
