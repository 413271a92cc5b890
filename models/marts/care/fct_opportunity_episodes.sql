select
    evidence.score_id,
    evidence.cause,
    evidence.episode_id,
    evidence.person_id,
    cast(evidence.event_count as integer) as event_count,
    cast(evidence.amount as decimal(18, 2)) as amount
from {{ ref('int_cause_evidence') }} as evidence
inner join {{ ref('fct_provider_opportunities') }} as opportunities
    on evidence.score_id = opportunities.score_id and evidence.cause = opportunities.cause
where evidence.event_count > 0
