-- What each score's patients would be expected to spend by category: the peers' mean in each stratum, in the score's
-- own mix of strata. In a stratum where it has no peer, the provider is its own, and so shows no gap.
with parts as (
    select * from {{ ref('int_score_parts') }}
),

own_strata as (
    select score_id, program, peer_group, stratum, sum(weight) as weight_sum
    from {{ ref('int_compared_episodes') }}
    group by score_id, program, peer_group, stratum
),

mixes as (
    select
        *,
        sum(weight_sum) over (partition by program, peer_group, stratum) - weight_sum as peer_weight_sum
    from own_strata
),

stratum_parts as (
    select program, peer_group, stratum, breakdown, category, sum(value_sum) as value_sum
    from parts
    group by program, peer_group, stratum, breakdown, category
)

select
    mixes.score_id,
    stratum_parts.breakdown,
    stratum_parts.category,
    sum(coalesce(own.value_sum, 0)) as own_sum,
    sum(cast(
        case
            when mixes.peer_weight_sum = 0 then cast(stratum_parts.value_sum as double)
            else
                cast(stratum_parts.value_sum - coalesce(own.value_sum, 0) as double)
                * mixes.weight_sum / mixes.peer_weight_sum
        end as decimal(30, 8)
    )) as expected_sum
from mixes
inner join stratum_parts
    on
        mixes.program = stratum_parts.program
        and mixes.peer_group = stratum_parts.peer_group
        and mixes.stratum = stratum_parts.stratum
left join parts as own
    on
        mixes.score_id = own.score_id
        and mixes.stratum = own.stratum
        and stratum_parts.breakdown = own.breakdown
        and stratum_parts.category = own.category
group by mixes.score_id, stratum_parts.breakdown, stratum_parts.category
