-- Section 3, other step 4: each line at the user's price, else at everyone's, else at its own amount.
-- A user's price is per line unless it says otherwise, and one per unit needs units to multiply.
{{ config(enabled=measure_is_on('abms')) }}

with services as (
    select
        services.*,
        {{ in_list('services.hcpcs_code', 'hcpcs', 'abms_administered_drug') }} as is_drug,
        {{ believable_units('services', 'limits') }} as drug_units
    from {{ ref('int_abms_service_lines') }} as services
    left join {{ ref('int_abms_unit_limits') }} as limits on services.service_code = limits.service_code
),

costed as (
    select
        services.*,
        user_prices.is_per_unit as is_user_price_per_unit,
        cast(user_prices.price as double) * case
            when not coalesce(user_prices.is_per_unit, false) then 1
            when services.is_drug then services.drug_units
            when services.service_unit_quantity > 0 then services.service_unit_quantity
        end as user_cost,
        prices.price * coalesce(services.drug_units, 1) as derived_cost
    from services
    left join {{ ref('int_abms_service_prices') }} as prices
        on
            services.service_code = prices.service_code
            and services.modifier = prices.modifier
            and (services.drug_units is not null) = prices.is_per_unit
    left join {{ configured('abms_service_prices') }} as user_prices
        on
            services.service_code = upper(user_prices.service_code)
            and services.modifier = coalesce(upper(user_prices.modifier), '')
)

select
    costed.line_key,
    costed.is_drug,
    costed.drug_units,
    costed.is_user_price_per_unit,
    case
        when costed.user_cost is not null and costed.is_user_price_per_unit then 'user_unit'
        when costed.user_cost is not null then 'user'
        when costed.derived_cost is not null and costed.drug_units is not null then 'derived_unit'
        when costed.derived_cost is not null then 'derived'
        else {{ own_amount_source('costed') }}
    end as price_source,
    {{ to_cents('coalesce(costed.user_cost, costed.derived_cost, ' ~ own_amount('costed') ~ ')') }} as standard_cost
from costed
