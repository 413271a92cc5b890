-- 4.6: unbroken spans of full Medicaid, of each managed care plan, of each payer that names no plan, of dual coverage
-- and of relevant third-party coverage. Without any aid categories every span is full.
{{ config(enabled=measure_is_on('ohio')) }}

with patients as (
    select distinct condition, person_id from {{ ref('int_ohio_episodes') }}
),

enrolment as (
    select
        patients.condition,
        spans.*,
        {{ is_measure_payer('ohio', 'spans.payer_type') }} as is_measure_payer
    from patients
    inner join {{ ref('int_enrolment_spans') }} as spans on patients.person_id = spans.person_id
),

other_coverage as (
    select
        patients.condition,
        spans.*
    from patients
    inner join {{ ref('stg_other_coverage_rows') }} as spans on patients.person_id = spans.person_id
    where spans.rejection_reason is null
),

-- The days of Medicaid on which the patient also has Medicare, or commercial medical cover.
concurrent_spans as (
    select
        own.condition,
        own.person_id,
        case when others.payer_type = 'medicare' then 'dual' else 'third_party' end as status,
        greatest(own.start_date, others.start_date) as start_date,
        least(own.end_date, others.end_date) as end_date
    from enrolment as own
    inner join enrolment as others
        on
            own.condition = others.condition and own.person_id = others.person_id
            and own.start_date <= others.end_date and own.end_date >= others.start_date
    where
        (own.is_measure_payer or own.payer_type = 'medicaid')
        and own.payer_type is distinct from others.payer_type
        and (own.payer_type is not null or not others.is_measure_payer)
        and case others.payer_type
            when 'medicare' then others.has_part_a or others.has_part_b or others.has_part_c
            when 'commercial' then others.has_medical_benefit
        end
),

status_spans as (
    select condition, person_id, 'full' as status, '' as plan, start_date, end_date
    from enrolment
    where
        is_measure_payer
        and has_medical_benefit
        and (
            not {{ is_present('aid_category') }}
            or {{ has_role('condition', "'aid_category'", 'aid_category', 'full_medicaid') }}
        )
    union all
    select condition, person_id, 'managed_care' as status, managed_care_plan as plan, start_date, end_date
    from enrolment
    where is_measure_payer and managed_care_plan is not null
    union all
    select condition, person_id, 'payer' as status, payer as plan, start_date, end_date
    from enrolment
    where is_measure_payer and has_medical_benefit and managed_care_plan is null and payer is not null
    union all
    select condition, person_id, status, '' as plan, start_date, end_date from concurrent_spans
    union all
    select condition, person_id, 'dual' as status, '' as plan, start_date, end_date
    from enrolment
    where is_dual or {{ has_role('condition', "'aid_category'", 'aid_category', 'dual_aid_category') }}
    union all
    select condition, person_id, 'third_party' as status, '' as plan, start_date, end_date
    from other_coverage
    where {{ has_role('condition', "'coverage_type'", 'coverage_type', 'tpl_coverage') }}
)

{{ merge_spans('status_spans', ['condition', 'person_id', 'status', 'plan']) }}
