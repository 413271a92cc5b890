-- 4.4: what each line adds to spend. A header-paid inpatient claim adds its DRG base and outlier payments,
-- shown on its first line. Normalizing scales the base payment from the hospital's rate to the common one.
{{ config(enabled=measure_is_on('ohio')) }}

with drg_lines as (
    select
        placed_lines.episode_id,
        placed_lines.line_key,
        claims.drg_base_amount,
        coalesce(claims.drg_outlier_amount, 0) as drg_outlier_amount,
        case
            when providers.drg_base_rate > 0
                then cast(base_rates.normalized_base_rate as double) / providers.drg_base_rate
        end as rate_ratio,
        row_number() over (
            partition by placed_lines.episode_id, placed_lines.claim_key
            order by {{ nulls_last([
                'claim_lines.claim_line_number', 'placed_lines.service_date',
                'coalesce(claim_lines.hcpcs_code, claim_lines.revenue_center_code)', 'placed_lines.line_amount',
            ]) }}
        ) = 1 as is_first_line
    from {{ ref('int_ohio_placed_lines') }} as placed_lines
    inner join {{ ref('int_ohio_facility_claims') }} as claims
        on placed_lines.condition = claims.condition and placed_lines.claim_key = claims.claim_key
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on placed_lines.line_key = claim_lines.line_key
    inner join {{ ref('int_ohio_base_rates') }} as base_rates on placed_lines.condition = base_rates.condition
    left join {{ ref('int_providers') }} as providers on claims.billing_provider_id = providers.provider_id
    where claims.claim_type = 'inpatient' and claims.is_drg_paid and claims.drg_base_amount is not null
)

select
    line_rules.episode_id,
    line_rules.condition,
    line_rules.claim_key,
    line_rules.line_key,
    line_rules.claim_type,
    line_rules.care_setting,
    line_rules.episode_window,
    line_rules.service_date,
    line_rules.line_amount,
    line_rules.rule,
    line_rules.is_included,
    {% for name, base_amount in [
        ('included_amount', 'drg_lines.drg_base_amount'),
        ('normalized_amount', to_cents('drg_lines.drg_base_amount * coalesce(drg_lines.rate_ratio, 1)')),
    ] %}
        cast(case
            when not line_rules.is_included then 0
            when drg_lines.line_key is null then line_rules.line_amount
            when drg_lines.is_first_line then {{ base_amount }} + drg_lines.drg_outlier_amount
            else 0
        end as decimal(18, 2)) as {{ name }},
    {% endfor %}
    line_rules.is_included and coalesce(drg_lines.is_first_line, false) and drg_lines.rate_ratio is null
        as lacks_base_rate
from {{ ref('int_ohio_line_rules') }} as line_rules
left join drg_lines on line_rules.episode_id = drg_lines.episode_id and line_rules.line_key = drg_lines.line_key
