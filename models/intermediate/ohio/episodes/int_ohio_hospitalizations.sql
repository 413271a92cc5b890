-- 4.3: after the trigger window, a hospitalization with header-paid claims is related unless one of them has
-- an excluded DRG. One with only detail-paid claims is related if every primary diagnosis is included.
{{ config(enabled=measure_is_on('ohio')) }}

select
    stays.condition,
    stays.person_id,
    stays.hospitalization_number,
    stays.hospitalization_start_date as start_date,
    stays.hospitalization_end_date as end_date,
    case
        when bool_or(claims.is_drg_paid) then not bool_or(claims.is_drg_paid and claims.has_excluded_drg)
        else bool_and(claims.has_included_diagnoses)
    end as is_related
from {{ ref('int_ohio_hospitalization_claims') }} as stays
inner join {{ ref('int_ohio_facility_claims') }} as claims
    on stays.condition = claims.condition and stays.claim_key = claims.claim_key
group by
    stays.condition, stays.person_id, stays.hospitalization_number, stays.hospitalization_start_date,
    stays.hospitalization_end_date
