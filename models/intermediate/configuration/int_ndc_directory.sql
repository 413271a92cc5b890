-- Every drug product known, by the first nine digits of its eleven-digit NDC. The user's ndc_products decides the
-- products that it names. Otherwise ndc_additions stands before the shipped directory, which it corrects.
with listings as (
    select
        ingredients,
        route,
        product_codes,
        origin,
        case when origin = 'public' then 3 else 1 end as precedence
    from {{ configured('ndc_products') }}
    union all
    select ingredients, route, product_codes, origin, 2 as precedence
    from {{ configured('ndc_additions') }}
),

products as (
    select
        precedence,
        origin,
        upper(ingredients) as ingredients,
        lower(route) as route,
        {{ explode_text('product_codes') }} as product_code
    from listings
),

ranked as (
    select
        *,
        min(precedence) over (partition by product_code) as first_precedence
    from products
)

-- A product that one table lists in two ways stops the build, in int_drugs, only if it was dispensed.
select
    product_code,
    min(ingredients) as ingredients,
    min(route) as route,
    min(origin) as origin,
    min(ingredients) != max(ingredients) or min(route) != max(route) as is_listed_twice
from ranked
where precedence = first_precedence and product_code != ''
group by product_code
