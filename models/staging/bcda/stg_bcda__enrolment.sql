-- Coverage with its Patient. An export has one span of each part, and earlier ones go unseen, so enrolment is assumed.
-- A Coverage that cannot be used, and a Patient with none, go on for cleaning to reject.
{{ config(enabled=format_is_on('bcda')) }}

{% set facts = {
    'part_a_flag': 'has_part_a', 'part_b_flag': 'has_part_b', 'part_c_flag': 'has_part_c', 'part_d_flag': 'has_part_d',
    'medical_benefit_flag': 'has_part_a or has_part_b', 'pharmacy_benefit_flag': 'has_part_d',
    'medicare_status_code': 'bene_mdcr_stus_cd', 'original_reason_entitlement_code': 'bene_mdcr_entlmt_rsn_cd',
    'dual_status_code': 'bene_dual_stus_cd',
} %}

with patients as (
    select * from {{ ref('stg_bcda__patients') }}
),

faults as (
    select source_file, source_row_number, person_id, format_fault from {{ ref('stg_bcda__coverage') }}
    where format_fault is not null
    union all
    select source_file, source_row_number, patient_id as person_id, 'the Patient has no Coverage' as format_fault
    from patients
    where
        not exists (
            select 1 from {{ ref('stg_bcda__coverage') }} as coverage
            where coverage.person_id = patients.patient_id
        )
        and patient_id not in (select merged_ids.patient_id from {{ ref('stg_bcda__merged_ids') }} as merged_ids)
),

spans as (
    select
        {% for column, fact in facts.items() %}
            {{ fact }} as {{ column }},
        {% endfor %}
        source_file,
        source_row_number,
        person_id,
        cast(first_day as string) as enrollment_start_date,
        cast(last_day as string) as enrollment_end_date,
        cast(null as string) as format_fault
    from {{ ref('stg_bcda__coverage_spans') }}
    union all
    select
        {% for column in facts %}
            null as {{ column }},
        {% endfor %}
        source_file,
        source_row_number,
        person_id,
        null as enrollment_start_date,
        null as enrollment_end_date,
        format_fault
    from faults
)

select
    spans.*,
    patients.birth_date,
    patients.death_date,
    patients.sex,
    true as assumed_enrollment_flag,
    'medicare' as payer,
    'medicare' as payer_type
from spans
left join patients on spans.person_id = patients.patient_id
