-- The windows that are under way at the last claim date, each with the PAP and payer of its trigger claim.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

select
    {{ stable_id(["'ohio'", 'windows.condition', 'windows.person_id', 'windows.episode_start_date']) }} as episode_id,
    windows.condition,
    windows.person_id,
    windows.episode_end_date,
    payer_names.payer,
    claims.billing_provider_id as pap_id
from {{ ref('int_ohio_windows') }} as windows
cross join {{ ref('int_input_period') }} as input_period
inner join {{ ref('int_ohio_facility_claims') }} as claims
    on windows.condition = claims.condition and windows.trigger_claim_key = claims.claim_key
left join {{ ref('stg_payer_names') }} as payer_names on claims.payer = payer_names.spelling
where
    input_period.as_of_date between windows.episode_start_date and windows.episode_end_date - 1
    and claims.billing_provider_id is not null
    and {{ is_reported_payer('payer_names.payer') }}
