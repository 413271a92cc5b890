-- 4.3 and 4.4: counts and spend with every breakout. A claim counts in the window that the claim is assigned
-- to, and a line's spend in the window that the line is.
{{ config(enabled=measure_is_on('ohio')) }}

with included_lines as (
    select episode_id, claim_key, claim_type, episode_window, included_amount, normalized_amount
    from {{ ref('int_ohio_episode_lines') }}
    where is_included
),

claim_counts as (
    select
        episode_id,
        {% for breakout in ohio_breakouts() %}
            count(case when {{ breakout.filter }} then 1 end) as claim_count_{{ breakout.name }},
        {% endfor %}
        count(*) as claim_count
    from {{ ref('int_ohio_placed_claims') }} as claims
    where
        exists (
            select 1 from included_lines
            where included_lines.episode_id = claims.episode_id and included_lines.claim_key = claims.claim_key
        )
    group by episode_id
),

spends as (
    select
        episode_id,
        {% for breakout in ohio_breakouts() %}
            sum(case when {{ breakout.filter }} then included_amount end) as spend_{{ breakout.name }},
        {% endfor %}
        sum(included_amount) as spend,
        sum(normalized_amount) as normalized_spend
    from included_lines
    group by episode_id
)

select
    episodes.episode_id,
    {% for fact, data_type in [('claim_count', 'integer'), ('spend', 'decimal(18, 2)')] %}
        cast(coalesce({{ fact }}s.{{ fact }}, 0) as {{ data_type }}) as {{ fact }},
        {% for breakout in ohio_breakouts() %}
            {% set column = fact ~ '_' ~ breakout.name %}
            cast(coalesce({{ fact }}s.{{ column }}, 0) as {{ data_type }}) as {{ column }},
        {% endfor %}
    {% endfor %}
    cast(coalesce(spends.normalized_spend, 0) as decimal(18, 2)) as normalized_spend
from {{ ref('int_ohio_episodes') }} as episodes
left join claim_counts on episodes.episode_id = claim_counts.episode_id
left join spends on episodes.episode_id = spends.episode_id
