-- 4.5: what the service rules look at. A service is a line, or a whole inpatient stay. A stay without an MS-DRG has
-- its principal diagnosis as its service code. Lines with the same codes share a signature, and are judged once.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with line_services as (
    select distinct service_category, hcpcs_code, revenue_center_code, diagnosis_system, diagnosis_code, header_key
    from {{ ref('int_mips_cost_lines') }}
    where stay_key is null and unassignable_reason is null
)

select
    'line' as service_type,
    {{ mips_signature() }} as service_key,
    service_category,
    'hcpcs' as service_system,
    hcpcs_code as service_code,
    revenue_center_code,
    diagnosis_system,
    diagnosis_code
from line_services

union all

select
    'stay' as service_type,
    cast(stay_key as string) as service_key,
    case when drg_system = 'ms_drg' then 'inpatient' else 'inpatient_without_drg' end as service_category,
    case when drg_system = 'ms_drg' then drg_system else diagnosis_system end as service_system,
    case when drg_system = 'ms_drg' then drg_code else principal_diagnosis_code end as service_code,
    cast(null as string) as revenue_center_code,
    diagnosis_system,
    principal_diagnosis_code as diagnosis_code
from {{ ref('int_stays') }}
where care_setting = 'inpatient'
