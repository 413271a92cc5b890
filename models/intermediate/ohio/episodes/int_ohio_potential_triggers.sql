-- 4.1: an outpatient trigger spans its claim's lines. An inpatient one runs from the hospitalization's first
-- trigger claim to its end. 4.2: of those that start together, the latest end and then the lowest id comes first.
{{ config(enabled=measure_is_on('ohio')) }}

with potential_triggers as (
    select
        claims.condition,
        claims.person_id,
        claims.claim_key,
        claims.claim_id,
        claims.data_source,
        claims.claim_type,
        trigger_claims.trigger_kind,
        stays.hospitalization_number,
        coalesce(stays.hospitalization_start_date, claims.first_line_date) as start_date,
        coalesce(stays.hospitalization_end_date, claims.last_line_date) as end_date
    from {{ ref('int_ohio_trigger_claims') }} as trigger_claims
    inner join {{ ref('int_ohio_facility_claims') }} as claims
        on trigger_claims.condition = claims.condition and trigger_claims.claim_key = claims.claim_key
    left join {{ ref('int_ohio_hospitalization_claims') }} as stays
        on claims.condition = stays.condition and claims.claim_key = stays.claim_key
    where claims.claim_type = 'outpatient' or stays.is_first_trigger_claim
)

select
    *,
    row_number() over (
        partition by condition, person_id, start_date order by end_date desc, {{ claim_id_order() }}
    ) as priority
from potential_triggers
