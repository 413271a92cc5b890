-- Each person in the cohort, once for each measure that is built, with what their enrolment and claims say of them.
-- A fault often lies in one payer's feed, so each payer with 100 people and a twentieth of all is judged apart.
with enrolment as (
    select
        person_id,
        min(start_date) as first_enrolled_date,
        max(end_date) as last_enrolled_date,
        {% for measure in ['mips', 'ohio'] %}
            bool_or({{ is_measure_payer(measure, 'payer_type') }}) as is_in_{{ measure }},
            min(case when {{ is_measure_payer(measure, 'payer_type') }} then payer end) as {{ measure }}_payer,
        {% endfor %}
        min(payer) as abms_payer,
        bool_or(has_unknown_payer_type) as has_unknown_payer_type,
        count(payer_type) = 0 as lacks_payer_type,
        bool_or(has_part_d) as has_part_d,
        bool_or(is_part_d_assumed and payer_type = 'medicare') as is_part_d_assumed,
        bool_or(has_pharmacy_benefit) as has_pharmacy_benefit
    from {{ ref('int_enrolment_spans') }}
    where person_id in (select cohort.person_id from {{ ref('int_cohort_people') }} as cohort)
    group by person_id
),

care as (
    select
        person_id,
        sum(abs(allowed_amount)) as dollars,
        bool_or({{ is_recent('line_start_date') }}) as has_recent_care,
        bool_or(care_setting in ('inpatient', 'irf', 'ltch')) as has_stay,
        bool_or({{ in_list('place_of_service_code', 'place_of_service', 'place_of_service_inpatient') }})
            as has_ward_visit
    from {{ ref('int_medical_claim_lines') }}
    group by person_id
),

measure_people as (
    select
        measures.measure,
        cohort.person_id,
        coalesce(
            case measures.measure when 'mips' then enrolment.is_in_mips when 'ohio' then enrolment.is_in_ohio end, true
        ) as is_in_measure,
        case measures.measure
            when 'mips' then enrolment.mips_payer when 'ohio' then enrolment.ohio_payer else enrolment.abms_payer
        end as payer,
        enrolment.has_unknown_payer_type,
        enrolment.lacks_payer_type,
        coalesce(enrolment.is_part_d_assumed, false) as is_part_d_assumed,
        case when measures.measure = 'mips' then enrolment.has_part_d else enrolment.has_pharmacy_benefit end
            as has_drug_benefit,
        cohort.person_id in (select fills.person_id from {{ ref('int_pharmacy_claim_lines') }} as fills) as has_fill,
        people.birth_date is null or people.has_conflicting_birth_dates as has_unclear_birth_date,
        greatest(people.birth_date, enrolment.first_enrolled_date) as first_possible_date,
        -- Equipment is billed a month ahead.
        least(people.death_date + 31, enrolment.last_enrolled_date) as last_possible_date,
        care.dollars,
        care.has_recent_care,
        care.has_stay,
        care.has_ward_visit
    from {{ ref('int_cohort_people') }} as cohort
    cross join {{ built_measures() }} as measures
    inner join care on cohort.person_id = care.person_id
    left join enrolment on cohort.person_id = enrolment.person_id
    left join {{ ref('int_people') }} as people on cohort.person_id = people.person_id
    -- A MIPS measure of another condition shares no people with the rest, unless they have both conditions.
    where
        {{ is_asthma_measure() }}
        or case when measures.measure = 'mips' then cohort.has_mips_diagnosis else cohort.has_other_diagnosis end
),

counted as (
    select
        *,
        count(*) over (partition by measure, is_in_measure, payer) as payer_size,
        count(*) over (partition by measure, is_in_measure) as measure_size
    from measure_people
),

sized as (
    select
        *,
        is_in_measure and payer is not null and payer_size >= greatest(100, measure_size / 20)
        and payer_size < measure_size as is_main_payer
    from counted
)

-- The rest may be very few, so a finding about them must not read as one about everyone.
select
    *,
    case
        when is_main_payer then ' at ' || payer
        when is_in_measure and bool_or(is_main_payer) over (partition by measure) then ' outside the main payers'
        else ''
    end as segment
from sized
