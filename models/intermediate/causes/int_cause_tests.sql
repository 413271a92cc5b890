-- Whether each cause stands out from chance. Patients are the independent units. The variance is the larger of the
-- program's and the provider's own, so that a few patients never stand out however much they use, and it grows where
-- peers have few events. A provider's tests share a 5% chance of a false finding.
with patients as (
    select
        score_id,
        cause,
        sum(event_count) as event_count,
        sum(amount) as amount,
        {{ exact_sum('observed') }} as observed,
        {{ exact_sum('expected') }} as expected,
        max(peer_event_count) as peer_event_count,
        max(peer_cost_per_event) as peer_cost_per_event
    from {{ ref('int_cause_evidence') }}
    where expected is not null and peer_event_count >= 10
    group by score_id, cause, person_id
),

scores as (
    select
        moments.score_id, moments.program, moments.provider_id, patients.cause,
        count_if(patients.event_count > 0) as patient_count,
        sum(patients.event_count) as event_count,
        sum(patients.amount) as amount,
        {{ exact_sum('patients.observed') }} as observed,
        {{ exact_sum('patients.expected') }} as expected,
        {{ exact_sum('power(patients.observed - patients.expected, 2)') }} as own_variance,
        max(patients.peer_event_count) as peer_event_count,
        max(patients.peer_cost_per_event) as peer_cost_per_event
    from patients
    inner join {{ ref('int_score_moments') }} as moments on patients.score_id = moments.score_id
    group by moments.score_id, moments.program, moments.provider_id, patients.cause
),

variances as (
    select
        *,
        count(*) over (partition by provider_id) as test_count,
        greatest(
            own_variance,
            expected * {{ exact_sum('own_variance', 'same_cause') }} / {{ exact_sum('expected', 'same_cause') }}
        ) * (1 + event_count * expected / nullif(observed, 0) / peer_event_count) as variance
    from scores
    where expected > 0
    window same_cause as (partition by program, cause)
),

deviates as (
    select
        *,
        (observed - expected) / sqrt(nullif(variance, 0)) as z
    from variances
)

select
    *,
    -- The normal density over z bounds the chance of so high a z. A gap under a tenth is too small to act on.
    case when z > 1 and observed >= 1.1 * expected then test_count * exp(-z * z / 2) / z / sqrt(2 * pi()) < 0.05 else false end
        as stands_out
from deviates
