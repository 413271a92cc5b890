-- Each provider's patients with an asthma or COPD episode under way at the last claim date. Those who have died,
-- left the plan, or are in a facility or hospice are not listed. Claims tell of a death before enrolment files do.
with episodes as (
    select
        cast(null as string) as program, cast(null as string) as provider_id, cast(null as string) as payer,
        cast(null as string) as episode_id, cast(null as string) as person_id, cast(null as date) as projected_end_date
    where false
    {% if measure_is_on('mips') and is_asthma_measure() %}
        union all
        select 'mips_tin' as program, tin, null as payer, episode_id, person_id, projected_end_date
        from {{ ref('fct_mips_open_episodes') }}
    {% endif %}
    {% if measure_is_on('ohio') %}
        union all
        select 'ohio_' || condition as program, pap_id, payer, episode_id, person_id, episode_end_date
        from {{ ref('int_ohio_open_episodes') }}
    {% endif %}
),

enrolled as (
    select distinct spans.person_id, input_period.as_of_date
    from {{ ref('int_enrolment_spans') }} as spans
    inner join {{ ref('int_people') }} as people on spans.person_id = people.person_id
    cross join {{ ref('int_input_period') }} as input_period
    where
        -- Enrolment files often end a little before the last claim.
        spans.end_date >= least(
            input_period.as_of_date, (select max(all_spans.end_date) from {{ ref('int_enrolment_spans') }} as all_spans)
        )
        and spans.start_date <= input_period.as_of_date
        and people.death_date is null
        and spans.person_id in (select episodes.person_id from episodes)
),

facility_claims as (
    select
        claims.person_id, claims.care_setting, claims.discharge_date, claims.discharge_disposition_code,
        input_period.as_of_date,
        max(case when claims.care_setting != 'hospice' then claims.discharge_date end)
            over (partition by claims.person_id) as latest_date
    from {{ ref('int_medical_claims') }} as claims
    cross join {{ ref('int_input_period') }} as input_period
    cross join {{ ref('care_parameters') }} as parameters
    where
        claims.care_setting in ('inpatient', 'snf', 'irf', 'ltch', 'hospice')
        and claims.discharge_date > input_period.as_of_date - parameters.recent_days
),

away as (
    select person_id from {{ ref('int_medical_claims') }}
    where {{ in_list('discharge_disposition_code', 'discharge_status', 'care_status_died') }}
    union
    select person_id from facility_claims
    where
        care_setting = 'hospice' or discharge_date >= as_of_date
        or (
            discharge_date = latest_date
            and {{ in_list('discharge_disposition_code', 'discharge_status', 'care_status_not_home') }}
        )
)

select episodes.*, enrolled.as_of_date
from episodes
inner join enrolled on episodes.person_id = enrolled.person_id
left join away on episodes.person_id = away.person_id
where away.person_id is null
