-- Section 3, inpatient steps 8 and 9: the year's stays, with the diagnosis group, length-of-stay group and
-- major surgery flag that price those without a DRG. Surgery may be billed by the facility or anyone else.
{{ config(enabled=measure_is_on('abms')) }}

with stays as (
    select * from {{ ref('int_abms_stays') }}
    where days_in_year > 0 and {{ has_happened() }}
),

surgical_stays as (
    select stay_claims.stay_key
    from {{ ref('int_abms_stay_claims') }} as stay_claims
    inner join {{ ref('int_claim_procedures') }} as procedures on stay_claims.claim_key = procedures.claim_key
    where {{ on_list('procedures.code_system', 'procedures.code', 'abms_major_surgery') }}
    union
    select stays.stay_key
    from stays
    inner join {{ ref('stg_medical_claim_lines') }} as claim_lines
        on
            stays.person_id = claim_lines.person_id
            and claim_lines.line_start_date between stays.admission_date and stays.discharge_date
    inner join {{ codes_on_lists("'abms_major_surgery'") }} as surgeries on claim_lines.hcpcs_code = surgeries.code
    where surgeries.code_system = 'hcpcs'
),

stems as (
    select
        stay_key,
        diagnosis_system,
        principal_diagnosis_code,
        {{ explode_range(1, 7) }} as stem_length
    from stays
),

diagnosis_groups as (
    select
        stems.stay_key,
        max_by(code_groups.group_code, stems.stem_length) as diagnosis_group
    from stems
    inner join {{ configured('code_groups') }} as code_groups
        on
            stems.diagnosis_system = code_groups.code_system
            and left(stems.principal_diagnosis_code, stems.stem_length) = code_groups.code
    inner join {{ ref('int_abms_parameters') }} as parameters on code_groups.grouping = parameters.diagnosis_grouping
    group by stems.stay_key
)

select
    stays.*,
    coalesce(diagnosis_groups.diagnosis_group, 'miscellaneous') as diagnosis_group,
    stay_groups.stay_group,
    surgical_stays.stay_key is not null as has_major_surgery
from stays
left join diagnosis_groups on stays.stay_key = diagnosis_groups.stay_key
left join surgical_stays on stays.stay_key = surgical_stays.stay_key
left join {{ ref('abms_length_of_stay_groups') }} as stay_groups
    on stays.stay_days between stay_groups.min_days and coalesce(stay_groups.max_days, stays.stay_days)
