-- Section 3, other steps 1 and 2: everyone's lines of the year outside facility stays. A revenue code stands in for
-- a missing procedure code. A view, since a copy of so many rows costs more than reading them twice.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

with stay_lines as (
    select claim_lines.line_key
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join {{ ref('int_stay_claims') }} as stay_claims on claim_lines.claim_key = stay_claims.claim_key
)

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
left join stay_lines on claim_lines.row_key = stay_lines.line_key
where
    claim_lines.line_start_date between {{ period_start() }} and {{ period_end() }}
    and stay_lines.line_key is null
