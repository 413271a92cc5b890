-- The type of each of a person's payers, where their enrolment gives just one. Claims name only the payer.
select
    person_id,
    payer,
    min(payer_type) as payer_type
from {{ ref('int_enrolment_spans') }}
where payer is not null
group by person_id, payer
having min(payer_type) = max(payer_type)
