-- What each dispensed product is for, and its usual days of supply, which stand in where a fill gives none.
-- That is the product's average, or else 30.
with kinds as (
    select
        drug_key,
        bool_or(list_name = 'care_controller_inhaler') as is_controller_inhaler,
        bool_or(list_name != 'care_rescue_inhaler') as is_controller
    from {{ ref('int_drug_matches') }}
    where list_name in ('care_controller_inhaler', 'care_other_controller', 'care_rescue_inhaler')
    group by drug_key
),

supplies as (
    select drug_key, cast(floor(avg(days_supply) + 0.5) as integer) as days_supply
    from {{ ref('int_pharmacy_claim_lines') }}
    where days_supply between 1 and 365
    group by drug_key
)

select
    drugs.drug_key,
    case
        when kinds.is_controller_inhaler then 'controller_inhalers'
        when not kinds.is_controller then 'rescue_inhalers'
        else 'other_fills'
    end as service,
    coalesce(kinds.is_controller, false) as is_controller,
    kinds.drug_key is null and not drugs.is_recognised as is_unknown,
    coalesce(supplies.days_supply, 30) as usual_days_supply
from {{ ref('int_drugs') }} as drugs
left join kinds on drugs.drug_key = kinds.drug_key
left join supplies on drugs.drug_key = supplies.drug_key
