-- Whether each cause stands out from chance. Patients are the independent units, and it takes five. The variance is
-- the larger of the program's and the provider's own, so that one patient never stands out however much they use, and
-- it grows where peers have few events. A provider's tests share a 5% chance of a false finding.
{% set key = 'subject_id, cause, program, provider_id, tin' %}
{% set totals %}
    sum(event_count) as event_count,
    sum(amount) as amount,
    {{ exact_sum('observed') }} as observed,
    {{ exact_sum('expected') }} as expected,
    {{ exact_sum('expected_amount') }} as expected_amount,
    max(peer_event_count) as peer_event_count
{% endset %}

with patients as (
    select {{ key }}, {{ totals }}
    from {{ ref('int_cause_evidence') }}
    group by {{ key }}, person_id
),

ratios as (
    select subject_id, cause, {{ exact_sum('observed') }} as observed, {{ exact_sum('expected') }} as expected
    from patients
    group by subject_id, cause
),

residuals as (
    select
        patients.*,
        patients.observed - patients.expected * ratios.observed / nullif(ratios.expected, 0) as residual
    from patients
    inner join ratios on patients.subject_id = ratios.subject_id and patients.cause = ratios.cause
),

subjects as (
    select
        {{ key }}, {{ totals }},
        count_if(event_count > 0) as patient_count,
        {{ exact_sum('power(residual, 2)') }} as square_sum,
        1 - 1 / cast(count(*) as double) as free_share
    from residuals
    group by {{ key }}
),

deviates as (
    select
        *,
        count(*) over (partition by provider_id) as test_count,
        -- Events come whole, so half of one comes off the excess.
        (observed - expected - observed / nullif(2 * event_count, 0)) / sqrt(nullif(
            greatest(
                square_sum / free_share,
                expected * {{ exact_sum('square_sum', 'program_wide') }}
                / {{ exact_sum('expected * free_share', 'program_wide') }}
            ) * (1 + event_count * expected / nullif(observed, 0) / peer_event_count),
            0
        )) as z
    from subjects
    where expected > 0.001 and free_share > 0
    window program_wide as (partition by program, cause)
)

select
    *,
    -- The normal density over z bounds the chance of so high a z. A gap under a tenth is too small to act on.
    coalesce(
        patient_count >= 5 and observed >= 1.1 * expected and test_count * exp(-z * z / 2) / sqrt(2 * pi()) < 0.05 * z,
        false
    ) as stands_out
from deviates
