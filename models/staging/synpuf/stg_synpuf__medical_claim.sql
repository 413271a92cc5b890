-- SynPUF's three claim files as one standard table.
{{ config(enabled=format_is_on('synpuf'), materialized='working_table') }}

with claim_lines as (
    {{ stack_relations({
        'professional': ref('stg_synpuf__carrier_lines'),
        'outpatient': ref('stg_synpuf__outpatient_lines'),
        'inpatient': ref('stg_synpuf__inpatient_lines'),
    }, 'claim_file') }}
)

select
    *,
    'medicare' as payer,
    'icd-9-cm' as diagnosis_code_type,
    'icd-9-pcs' as procedure_code_type,
    'ms-drg' as drg_code_type,
    case when claim_file = 'professional' then 'professional' else 'institutional' end as claim_type,
    nullif(claim_file, 'professional') as care_setting
from claim_lines
