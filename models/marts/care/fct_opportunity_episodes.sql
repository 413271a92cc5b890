select
    {{ stable_id(['evidence.subject_id', 'evidence.cause']) }} as opportunity_id,
    evidence.episode_id,
    evidence.person_id,
    cast(evidence.event_count as integer) as event_count,
    cast(evidence.amount as decimal(18, 2)) as amount,
    {{ mips_measure_value('evidence.program') }} as mips_measure
from {{ ref('int_cause_evidence') }} as evidence
inner join {{ ref('int_cause_tests') }} as tests
    on evidence.subject_id = tests.subject_id and evidence.cause = tests.cause
where tests.stands_out and evidence.event_count > 0
