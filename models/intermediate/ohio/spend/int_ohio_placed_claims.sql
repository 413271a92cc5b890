-- 4.2: a claim is in the episode if any line is, in the post-trigger window if any line is, and in the trigger
-- window only if all its lines are.
{{ config(enabled=measure_is_on('ohio')) }}

with claim_totals as (
    select
        condition,
        claim_key,
        count(*) as line_count,
        bool_or(has_third_party_amount) as has_third_party_amount
    from {{ ref('int_ohio_lines') }}
    group by condition, claim_key
)

select
    placed_lines.episode_id,
    placed_lines.condition,
    placed_lines.claim_key,
    placed_lines.claim_type,
    claim_totals.has_third_party_amount,
    bool_or(placed_lines.is_managed_care) as is_managed_care,
    bool_or(placed_lines.is_from_fqhc_or_rhc) as is_from_fqhc_or_rhc,
    case
        when bool_or(placed_lines.episode_window = 'post_trigger') then 'post_trigger'
        when count(*) = claim_totals.line_count then 'trigger'
    end as episode_window
from {{ ref('int_ohio_placed_lines') }} as placed_lines
inner join claim_totals
    on placed_lines.condition = claim_totals.condition and placed_lines.claim_key = claim_totals.claim_key
where placed_lines.episode_window is not null
group by
    placed_lines.episode_id, placed_lines.condition, placed_lines.claim_key, placed_lines.claim_type,
    claim_totals.has_third_party_amount, claim_totals.line_count
