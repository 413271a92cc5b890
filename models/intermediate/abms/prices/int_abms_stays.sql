-- Section 3, inpatient steps 1 and 2: everyone's facility stays. The last leg that has a DRG or a diagnosis gives
-- the one that prices the stay. Section 2: a stay is related by the primary diagnosis of any leg, and by nothing else.
{{ config(enabled=measure_is_on('abms')) }}

with leg_keys as (
    select distinct stay_key, leg_key, leg_number from {{ ref('int_abms_stay_claims') }}
),

legs as (
    select
        leg_keys.stay_key,
        leg_keys.leg_number,
        legs.person_id,
        legs.care_setting,
        legs.admission_date,
        legs.first_billed_date,
        legs.discharge_date,
        legs.diagnosis_system,
        legs.principal_diagnosis_code,
        legs.drg_system,
        case when not {{ on_list('legs.drg_system', 'legs.drg_code', 'abms_ungroupable_drg') }} then legs.drg_code end
            as drg_code,
        {{ on_list('legs.diagnosis_system', 'legs.principal_diagnosis_code', 'abms_related_stay_diagnosis') }}
            as is_related,
        {{ on_list('legs.diagnosis_system', 'legs.principal_diagnosis_code', 'abms_asthma_diagnosis') }} as is_asthma
    from leg_keys
    inner join {{ ref('int_stays') }} as legs on leg_keys.leg_key = legs.stay_key
),

stays as (
    select
        stay_key,
        person_id,
        care_setting,
        min(admission_date) as admission_date,
        max(discharge_date) as discharge_date,
        {% for column, needs in [
            ('drg_system', 'drg_code'), ('drg_code', 'drg_code'),
            ('diagnosis_system', 'principal_diagnosis_code'), ('principal_diagnosis_code', 'principal_diagnosis_code'),
        ] %}
            max_by({{ column }}, leg_number) filter (where {{ needs }} is not null) as {{ column }},
        {% endfor %}
        min(first_billed_date) <= {{ period_end() }} and max(discharge_date) >= {{ period_start() }} as touches_year,
        bool_or(is_related) as is_related,
        bool_or(is_asthma) as is_asthma
    from legs
    group by stay_key, person_id, care_setting
)

select
    stays.*,
    stay_days.allowed_amount,
    stay_days.paid_amount,
    stay_days.stay_days,
    stay_days.days_in_year,
    stays.care_setting = 'inpatient' and stays.is_asthma and {{ has_happened('stay_days') }}
        as is_asthma_hospitalization
from stays
inner join {{ ref('int_abms_stay_days') }} as stay_days on stays.stay_key = stay_days.stay_key
