-- 4.3 and 4.4: counts and spend with every breakout. A claim counts in the window that the claim is assigned
-- to, and a line's spend in the window that the line is.
{{ config(enabled=measure_is_on('ohio')) }}

with facts as (
    select
        episode_id, claim_type, episode_window, 0 as claim_count, sum(included_amount) as spend,
        sum(normalized_amount) as normalized_amount
    from {{ ref('int_ohio_episode_lines') }}
    where is_included
    group by episode_id, claim_type, episode_window
    union all
    select episode_id, claim_type, episode_window, count(*) as claim_count, 0 as spend, 0 as normalized_amount
    from {{ ref('int_ohio_placed_claims') }} as claims
    where
        exists (
            select 1 from {{ ref('int_ohio_episode_lines') }} as episode_lines
            where
                episode_lines.episode_id = claims.episode_id and episode_lines.claim_key = claims.claim_key
                and episode_lines.is_included
        )
    group by episode_id, claim_type, episode_window
    union all
    select episode_id, null as claim_type, null as episode_window, 0 as claim_count, 0 as spend, 0 as normalized_amount
    from {{ ref('int_ohio_episodes') }}
)

select
    episode_id,
    {% for fact, data_type in [('claim_count', 'integer'), ('spend', 'decimal(18, 2)')] %}
        cast(sum({{ fact }}) as {{ data_type }}) as {{ fact }},
        {% for breakout in ohio_breakouts() %}
            cast(sum(case when {{ breakout.filter }} then {{ fact }} else 0 end) as {{ data_type }})
                as {{ fact }}_{{ breakout.name }},
        {% endfor %}
    {% endfor %}
    cast(sum(normalized_amount) as decimal(18, 2)) as normalized_spend
from facts
group by episode_id
