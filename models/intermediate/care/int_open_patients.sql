-- Each provider's patients with an asthma or COPD episode under way at the last claim date. Those who have died or
-- left the plan are not listed: their later care would be missing from the claims.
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
)

select episodes.*, enrolled.as_of_date
from episodes
inner join enrolled on episodes.person_id = enrolled.person_id
