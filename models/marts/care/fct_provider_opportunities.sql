-- The causes that stand out, in dollars: the extra events at peers' cost, the extra cost of the events, or the extra
-- missed visits' share of the returns to hospital that followed a missed visit.
with findings as (
    select
        tests.*,
        causes.kind,
        causes.title,
        causes.event_name,
        {{ to_cents("(tests.observed - tests.expected) * case causes.kind"
            ~ " when 'more' then tests.expected_amount / tests.observed when 'dearer' then 1"
            ~ " else cast(tests.amount as double) / tests.observed end") }} as excess_amount
    from {{ ref('int_cause_tests') }} as tests
    inner join {{ ref('opportunity_causes') }} as causes on tests.cause = causes.cause
    where tests.stands_out
)

select
    {{ stable_id(['subject_id', 'cause']) }} as opportunity_id,
    program,
    provider_id,
    tin,
    case when program != 'ohio' then subject_id end as score_id,
    cause,
    cast(row_number() over (partition by subject_id order by excess_amount desc, cause asc) as integer)
        as opportunity_rank,
    kind,
    title,
    event_name,
    excess_amount as amount,
    cast(patient_count as integer) as patient_count,
    cast(event_count as integer) as event_count,
    case when kind != 'dearer' then expected end as expected_event_count,
    {{ to_cents("case when kind != 'missed' then cast(amount as double) / event_count end") }} as cost_per_event,
    {{ to_cents('expected_amount / event_count') }} as peer_cost_per_event,
    z as z_score,
    {{ mips_measure_value('program') }} as mips_measure
from findings
