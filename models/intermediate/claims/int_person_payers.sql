-- The type of each payer of a person in the cohort, where their enrolment gives just one. Claims name only the payer.
select
    person_id,
    payer,
    min(payer_type) as payer_type
from {{ ref('int_enrolment_spans') }}
where payer is not null and person_id in (select cohort.person_id from {{ ref('int_cohort_people') }} as cohort)
group by person_id, payer
having min(payer_type) = max(payer_type)
