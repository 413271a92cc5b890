-- Faults that show in the cohort's people, and whether there are enough of them to judge.
with people as (
    select
        *,
        1 as row_count
    from {{ ref('int_fitness_people') }}
),

payer_types as (
    select measure, '' as segment, is_in_measure, has_unknown_payer_type, row_count, dollars from people
),

volumes as (
    select measures.measure, count(people.person_id) as people_count
    from {{ built_measures() }} as measures
    left join people on measures.measure = people.measure and people.is_in_measure and people.has_recent_care
    group by measures.measure
)

{{ fault_shares('payer_types', [
    ('unknown_payer_type', people_with_condition(), '(is_in_measure or has_unknown_payer_type)', 'not is_in_measure'),
]) }}

union all

{{ fault_shares('people', [
    ('missing_payer_types', people_with_condition(), 'is_in_measure', 'lacks_payer_type', 'rows'),
    ('assumed_part_d', people_with_condition(), 'is_in_measure', 'is_part_d_assumed', 'rows'),
    ('unclear_birth_dates', 'enrolled people', 'is_in_measure and lacks_payer_type is not null', 'has_unclear_birth_date', 'rows'),
    ('missing_stays', 'people whom a clinician saw on a ward', 'is_in_measure and has_ward_visit', 'not has_stay', 'rows'),
    ('missing_fills', people_with_condition(' and a drug benefit'), 'is_in_measure and has_drug_benefit', 'not has_fill', 'rows'),
]) }}

union all

select
    measure,
    'volume' as check_name,
    cast(people_count as double) as value,
    people_count as row_count,
    concat(people_count, ' ', {{ people_with_condition(' and recent care are in the measure') }}) as figure
from volumes
