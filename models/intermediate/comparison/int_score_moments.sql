-- Each score and its peers'. The peers are the other providers' episodes in the peer group.
with sums as (
    select
        score_id,
        program,
        measure,
        peer_group,
        provider_id,
        tin,
        payer,
        is_ranked,
        count(*) as episode_count,
        cast(sum(weight) as double) as weight_sum,
        sum(cast(weight * value as decimal(30, 8))) as value_sum
    from {{ ref('int_compared_episodes') }}
    group by score_id, program, measure, peer_group, provider_id, tin, payer, is_ranked
),

means as (
    select
        *,
        cast(value_sum as double) / nullif(weight_sum, 0) as score,
        cast(sum(value_sum) over peer_group_rows as double)
        / nullif(sum(weight_sum) over peer_group_rows, 0) as peer_group_mean,
        nullif((sum(weight_sum) over peer_group_rows) - weight_sum, 0) as peer_weight_sum,
        cast((sum(value_sum) over peer_group_rows) - value_sum as double) as peer_value_sum
    from sums
    window peer_group_rows as (partition by program, peer_group)
)

select
    *,
    peer_value_sum / peer_weight_sum as peer_score
from means
