-- Section 3, other step 3: the mean payment for each procedure and first modifier, over everyone's paid lines.
-- An administered drug that is billed in units is priced by the unit, from the lines whose units are believable.
{{ config(enabled=measure_is_on('abms')) }}

with year_lines as (
    select
        services.*,
        {{ believable_units('services', 'limits') }} as drug_units
    from {{ ref('int_abms_year_services') }} as services
    left join {{ ref('int_abms_unit_limits') }} as limits on services.service_code = limits.service_code
    where limits.service_code is null or {{ believable_units('services', 'limits') }} is not null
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
    select service_code, modifier, drug_units, paid_amount from year_lines
    union all
    select
        unpaid_lines.service_code,
        unpaid_lines.modifier,
        unpaid_lines.drug_units,
        unpaid_lines.allowed_amount as paid_amount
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
    drug_units is not null as is_per_unit,
    cast(sum(paid_amount) as double) / sum(coalesce(drug_units, 1)) as price
from paid_lines
where paid_amount > 0 and service_code is not null
group by service_code, modifier, drug_units is not null
