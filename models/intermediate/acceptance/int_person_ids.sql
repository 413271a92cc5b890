-- Everyone in the input, so that no message quotes an id that has strayed into another column. An id that is a
-- short word would only hide that word.
with ids as (
    select person_id from {{ ref('stg_eligibility_rows') }}
    union
    select person_id from {{ ref('stg_medical_claim_rows') }}
)

select distinct lower(person_id) as lower_id from ids
where length(person_id) >= 12 or {{ fits_pattern('person_id', '.*[0-9].*') }}
