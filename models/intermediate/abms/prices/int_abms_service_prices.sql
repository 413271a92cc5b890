-- Section 3, other steps 1 to 3: the mean payment per line for each procedure and first modifier, over everyone's
-- paid lines outside facility stays. A revenue code stands in for a missing procedure code.
{{ config(enabled=measure_is_on('abms')) }}

with stay_lines as (
    select claim_lines.line_key
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join {{ ref('int_stay_claims') }} as stay_claims on claim_lines.claim_key = stay_claims.claim_key
),

year_lines as (
    select
        claim_lines.person_id,
        claim_lines.data_source,
        claim_lines.claim_id,
        coalesce(claim_lines.hcpcs_code, claim_lines.revenue_center_code) as service_code,
        coalesce(split_part(claim_lines.hcpcs_modifiers, '|', 1), '') as modifier,
        claim_lines.paid_amount,
        claim_lines.allowed_amount
    from {{ ref('stg_medical_claim_lines') }} as claim_lines
    left join stay_lines on claim_lines.row_key = stay_lines.line_key
    where
        claim_lines.line_start_date between {{ period_start() }} and {{ period_end() }}
        and stay_lines.line_key is null
),

unpaid_lines as (
    select * from year_lines
    where paid_amount is null and allowed_amount > 0
),

partly_paid_claims as (
    select person_id, data_source, claim_id from {{ ref('stg_medical_claim_lines') }}
    where paid_amount is not null and claim_id in (select unpaid_lines.claim_id from unpaid_lines)
),

-- The allowed amount stands in only on a claim with no paid amount at all.
paid_lines as (
    select service_code, modifier, paid_amount from year_lines
    union all
    select unpaid_lines.service_code, unpaid_lines.modifier, unpaid_lines.allowed_amount as paid_amount
    from unpaid_lines
    left join partly_paid_claims
        on
            unpaid_lines.person_id = partly_paid_claims.person_id
            and unpaid_lines.claim_id = partly_paid_claims.claim_id
            and unpaid_lines.data_source is not distinct from partly_paid_claims.data_source
    where partly_paid_claims.claim_id is null
)

select
    service_code,
    modifier,
    cast(sum(paid_amount) as double) / count(*) as price
from paid_lines
where paid_amount > 0 and service_code is not null
group by service_code, modifier
