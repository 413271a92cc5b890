-- The TINs that are largely compared with themselves: with over a fifth of the episodes that fitted the models, or
-- with over half of those in their own episodes' strata, on average.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with fitted as (
    select
        episodes.tin,
        cast(count(*) as double) as episode_count,
        sum(count(*)) over (partition by costs.stratum) as stratum_count,
        sum(count(*)) over () as total_count
    from {{ ref('int_mips_episodes') }} as episodes
    inner join {{ ref('int_mips_winsorized_costs') }} as costs on episodes.episode_id = costs.episode_id
    where not {{ has_saved_model('mips') }}
    group by episodes.tin, costs.stratum
)

select {{ stable_id(['tin']) }} as tin_hash, sum(episode_count) / total_count as episode_share from fitted
group by tin, total_count
having
    5 * sum(episode_count) > total_count
    or 2 * {{ exact_sum('episode_count * episode_count / stratum_count') }} > sum(episode_count)

union all

select item as tin_hash, value as episode_share from {{ configured('saved_risk_model') }}
where measure = 'mips' and item_kind = 'dominant_group'
