-- Section 3, other steps 1 and 2: everyone's lines of the year outside facility stays. A revenue code stands in for
-- a missing procedure code. A view, since a copy of so many rows costs more than reading them twice.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

select
    claim_lines.person_id,
    claim_lines.data_source,
    claim_lines.claim_id,
    claim_lines.hcpcs_code,
    coalesce(claim_lines.hcpcs_code, claim_lines.revenue_center_code) as service_code,
    coalesce(split_part(claim_lines.hcpcs_modifiers, '|', 1), '') as modifier,
    claim_lines.service_unit_quantity,
    claim_lines.paid_amount,
    claim_lines.allowed_amount
from {{ ref('stg_medical_claim_lines') }} as claim_lines
where
    claim_lines.line_start_date between {{ period_start() }} and {{ period_end() }}
    -- The coalesce keeps the engine from holding everyone's lines in memory to look up the stays' among them.
    and not coalesce(claim_lines.row_key in (
        select stay_lines.line_key from {{ ref('int_medical_claim_lines') }} as stay_lines
        where stay_lines.care_setting in ('inpatient', 'snf', 'irf', 'ltch')
    ), false)
