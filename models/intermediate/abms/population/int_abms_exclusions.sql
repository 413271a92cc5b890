-- Section 1, steps 2 and 3: one row per episode and exclusion. Steroid days and asthma stays are counted within
-- each year. A condition may show in either.
{{ config(enabled=measure_is_on('abms')) }}

{% set lists %}
    select list_name from {{ configured('abms_exclusions') }}
    union select also_needs_list from {{ configured('abms_exclusions') }}
{% endset %}

with episodes as (
    select
        episodes.*,
        parameters.*
    from {{ ref('int_abms_episodes') }} as episodes
    cross join {{ ref('int_abms_parameters') }} as parameters
)

select episode_id, 'age' as exclusion from episodes
where not coalesce(age >= minimum_age and age_stratum is not null, false) and {{ is_present('birth_date') }}

union

select episodes.episode_id, 'enrolment' as exclusion
from episodes
left join {{ ref('int_abms_enrolled_days') }} as enrolled on episodes.episode_id = enrolled.episode_id
where
    coalesce(least(enrolled.identification_days, enrolled.measurement_days), 0) < episodes.enrolled_days
    and {{ is_present('enrolment') }}

union

select episodes.episode_id, 'oral_steroids' as exclusion
from episodes
inner join {{ ref('int_pharmacy_claim_lines') }} as fills on episodes.person_id = fills.person_id
inner join {{ ref('int_drug_matches') }} as drug_matches on fills.drug_key = drug_matches.drug_key
where
    drug_matches.list_name = 'abms_oral_steroid'
    and {{ was_dispensed('fills') }}
    and fills.dispensing_date between episodes.identification_start_date and episodes.year_end_date
group by episodes.episode_id, episodes.oral_steroid_days, fills.dispensing_date >= episodes.year_start_date
having sum(fills.days_supply) >= episodes.oral_steroid_days

union

select episodes.episode_id, 'asthma_hospitalizations' as exclusion
from episodes
inner join {{ ref('int_abms_stays') }} as stays on episodes.person_id = stays.person_id
where
    stays.is_asthma_hospitalization
    and stays.admission_date between episodes.identification_start_date and episodes.year_end_date
group by episodes.episode_id, episodes.asthma_hospitalizations, stays.admission_date >= episodes.year_start_date
having count(*) >= episodes.asthma_hospitalizations

union

select episodes.episode_id, rules.exclusion
from episodes
inner join {{ claim_list_matches(lists) }} as evidence on episodes.person_id = evidence.person_id
inner join {{ configured('abms_exclusions') }} as rules
    on evidence.list_name in (rules.list_name, rules.also_needs_list)
where
    evidence.end_date >= episodes.identification_start_date
    and evidence.start_date <= episodes.year_end_date
    and (rules.min_age is null or episodes.age >= rules.min_age)
group by episodes.episode_id, rules.exclusion, rules.list_name, rules.also_needs_list
having count(distinct evidence.list_name) = case when rules.also_needs_list is null then 1 else 2 end
