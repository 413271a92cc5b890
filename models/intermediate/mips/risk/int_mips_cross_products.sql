-- Each stratum's regression, reduced to sums whose number does not grow with the episodes.
{{ config(enabled=measure_is_on('mips')) }}

with outcomes as (
    select episode_id, stratum, winsorized_cost as outcome from {{ ref('int_mips_winsorized_costs') }}
    where not {{ has_saved_model('mips') }}
),

episode_terms as (
    select
        adjustors.episode_id,
        terms.term,
        terms.term_order,
        terms.is_dropped_if_negative
    from {{ ref('int_mips_episode_adjustors') }} as adjustors
    inner join {{ ref('int_mips_terms') }} as terms on adjustors.stratum = terms.stratum and adjustors.term = terms.term
    where terms.has_enough_episodes
)

{{ cross_products('mips', 'outcomes', 'episode_terms', has_trials=true) }}
