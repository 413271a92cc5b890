-- Every enrolment row, typed and cleaned, with the reason if it cannot be used. A null flag is unknown.
with cleaned as (
    {{ cleaned_input('eligibility') }}
),

-- An early placeholder for a start says "from the beginning", unless the end is one too.
started as (
    select
        *,
        coalesce(enrollment_start_date, case
            when
                enrollment_start_date_as_read < {{ first_real_date() }}
                and not coalesce(enrollment_end_date_as_read < {{ first_real_date() }}, false)
                then {{ first_real_date() }}
        end) as span_start_date
    from cleaned
)

select
    source_file,
    source_row_number,
    placeholder_column,
    reshaped_column,
    person_id,
    data_source,
    birth_date,
    death_date,
    coalesce(sex, gender) as sex,
    span_start_date as start_date,
    coalesce(enrollment_end_date, {{ open_end_date() }}) as end_date,
    payer,
    payer_type,
    plan,
    managed_care_plan,
    state,
    aid_category,
    right(original_reason_entitlement_code, 1) as entitlement_reason_code,
    dual_status_code,
    medicare_status_code,
    long_term_institutional_flag as is_long_term_institutional,
    part_a_flag as has_part_a,
    part_b_flag as has_part_b,
    part_c_flag as has_part_c,
    part_d_flag as has_part_d,
    medical_benefit_flag as has_medical_benefit,
    pharmacy_benefit_flag as has_pharmacy_benefit,
    lives_abroad_flag as is_abroad,
    coalesce(assumed_enrollment_flag, false) as is_assumed,
    {{ span_rejection_reason('enrollment_start_date', 'enrollment_end_date', 'span_start_date') }} as rejection_reason
from started
