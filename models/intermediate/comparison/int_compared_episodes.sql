-- Every measure's scored episodes, keyed by the score that each enters. A score is its episodes' weighted mean.
with episodes as (
    {{ union_measures('compared_episodes') }}
)

select
    {{ stable_id([measure_key('program'), 'provider_id', 'tin', 'payer']) }} as score_id,
    *
from episodes
