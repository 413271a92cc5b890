-- 4.1: inpatient, emergency and observation claims whose primary diagnosis is specific, or contingent with a
-- specific one on a claim from 365 days before to 30 after. Without any revenue codes, HCPCS gives the location.
{{ config(enabled=measure_is_on('ohio')) }}

{% set lists %}
    select list_name from {{ ref('int_ohio_lists_in_use') }} where list_role in ('location_ed', 'location_observation')
{% endset %}

with claims as (
    select * from {{ ref('int_ohio_facility_claims') }}
    where (has_trigger_specific or has_trigger_contingent) and not is_other_payer
),

located_claims as (
    select distinct
        lists.condition,
        line_codes.claim_key
    from {{ line_list_matches(lists) }} as line_codes
    inner join {{ ref('int_ohio_lists_in_use') }} as lists on line_codes.list_name = lists.list_name
    where
        lists.list_role in ('location_ed', 'location_observation')
        and line_codes.code_system = case when {{ is_present('revenue_center_code') }} then 'revenue' else 'hcpcs' end
),

confirmations as (
    select distinct
        specific_claims.condition,
        specific_claims.person_id,
        specific_claims.claim_start_date - parameters.confirmation_days_after as confirms_from,
        specific_claims.claim_start_date + parameters.confirmation_days_before as confirms_until
    from {{ ref('int_ohio_specific_claims') }} as specific_claims
    inner join {{ ref('int_ohio_parameters') }} as parameters on specific_claims.condition = parameters.condition
    where
        specific_claims.claim_type != 'long_term_care'
        and specific_claims.person_id in (
            select claims.person_id from claims
            where claims.has_trigger_contingent
        )
)

select
    claims.condition,
    claims.claim_key,
    case when claims.has_trigger_specific then 'specific' else 'contingent' end as trigger_kind
from claims
left join located_claims on claims.condition = located_claims.condition and claims.claim_key = located_claims.claim_key
left join confirmations
    on
        claims.condition = confirmations.condition
        and claims.person_id = confirmations.person_id
        and claims.has_trigger_contingent
        and claims.claim_start_date between confirmations.confirms_from and confirmations.confirms_until
where
    (claims.claim_type = 'inpatient' or located_claims.claim_key is not null)
    and (claims.has_trigger_specific or confirmations.person_id is not null)
group by claims.condition, claims.claim_key, claims.has_trigger_specific
