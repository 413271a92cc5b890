-- The TINs with over a fifth of the episodes that fitted the model. Such a group is largely compared with itself.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with groups_fitted as (
    select
        {{ stable_id(['episodes.tin']) }} as tin_hash,
        cast(count(*) as double) / sum(count(*)) over () as episode_share
    from {{ ref('int_mips_episodes') }} as episodes
    inner join {{ ref('int_mips_winsorized_costs') }} as fitted on episodes.episode_id = fitted.episode_id
    group by episodes.tin
)

select tin_hash, episode_share from groups_fitted
where episode_share > 0.2 and not {{ has_saved_model('mips') }}

union all

select item as tin_hash, value as episode_share from {{ configured('saved_risk_model') }}
where measure = 'mips' and item_kind = 'dominant_group'
