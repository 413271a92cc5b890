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

-- Lines without a paid amount are summed by claim, and the others all together.
totals as (
    select
        service_code,
        modifier,
        drug_units is not null as is_per_unit,
        {% for column in ['person_id', 'data_source', 'claim_id'] %}
            case when paid_amount is null then {{ column }} end as unpaid_{{ column }},
        {% endfor %}
        sum(coalesce(paid_amount, allowed_amount)) as amount,
        sum(coalesce(drug_units, 1)) as units
    from year_lines
    where coalesce(paid_amount, allowed_amount) > 0 and service_code is not null
    group by all
),

partly_paid_claims as (
    select person_id, data_source, claim_id from {{ ref('stg_medical_claim_lines') }}
    where paid_amount is not null and claim_id in (select totals.unpaid_claim_id from totals)
)

-- The allowed amount stands in only on a claim with no paid amount at all.
select
    totals.service_code,
    totals.modifier,
    totals.is_per_unit,
    cast(sum(totals.amount) as double) / sum(totals.units) as price
from totals
left join partly_paid_claims
    on
        totals.unpaid_person_id = partly_paid_claims.person_id
        and totals.unpaid_claim_id = partly_paid_claims.claim_id
        and totals.unpaid_data_source is not distinct from partly_paid_claims.data_source
where partly_paid_claims.claim_id is null
group by totals.service_code, totals.modifier, totals.is_per_unit
