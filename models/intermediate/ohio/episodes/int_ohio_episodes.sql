-- 4.2: the episodes that end within the input's date range, which includes the reporting period.
-- 4.5 and the glossary: the trigger claim gives the PAP, the rendering provider, the payer and the date for age.
{{ config(enabled=measure_is_on('ohio')) }}

select
    {{ stable_id(["'ohio'", 'windows.condition', 'windows.person_id', 'windows.episode_start_date']) }} as episode_id,
    windows.*,
    claims.claim_id as trigger_claim_id,
    claims.claim_type as trigger_claim_type,
    claims.is_drg_paid as is_trigger_drg_paid,
    payer_names.payer,
    claims.is_managed_care,
    claims.billing_provider_id as pap_id,
    claims.billing_provider_type as pap_type,
    claims.attending_provider_id as rendering_provider_id,
    people.death_date,
    case
        when {{ age_on('people.birth_date', 'windows.episode_start_date') }} between 0 and 100
            then {{ age_on('people.birth_date', 'windows.episode_start_date') }}
    end as member_age,
    windows.episode_end_date between {{ period_start() }} and {{ period_end() }} as is_in_period
from {{ ref('int_ohio_windows') }} as windows
cross join {{ ref('int_input_period') }} as input_period
inner join {{ ref('int_ohio_facility_claims') }} as claims
    on windows.condition = claims.condition and windows.trigger_claim_key = claims.claim_key
left join {{ ref('stg_payer_names') }} as payer_names on claims.payer = payer_names.spelling
left join {{ ref('int_people') }} as people on windows.person_id = people.person_id
where windows.episode_end_date <= greatest(input_period.last_service_date, {{ period_end() }})
