-- Faults of the recent fills of each measure's people. A cheap drug may well cost its copay, but a dear one does not.
with repeats as (
    select person_id, dispensing_date, drug_key, count(*) as fill_count
    from {{ ref('int_pharmacy_claim_lines') }}
    where allowed_amount > 0 and {{ is_recent('dispensing_date') }}
    group by person_id, dispensing_date, drug_key
    having count(*) > 1
),

fills as (
    select
        people.measure,
        people.segment,
        fills.*,
        {{ measure_amount('amount') }} as amount,
        drugs.is_recognised,
        {{ is_about_asthma('people.measure') }} and fills.drug_key in (
            select matches.drug_key from {{ ref('int_drug_matches') }} as matches
            where matches.list_name = 'drug_costly_inhaler'
        ) as is_costly_inhaler,
        repeats.fill_count as same_day_count
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_fitness_people') }} as people on fills.person_id = people.person_id
    inner join {{ ref('int_drugs') }} as drugs on fills.drug_key = drugs.drug_key
    left join repeats
        on
            fills.person_id = repeats.person_id
            and fills.dispensing_date = repeats.dispensing_date
            and fills.drug_key = repeats.drug_key
    where people.is_in_measure and {{ is_recent('fills.dispensing_date') }}
),

fill_groups as (
    select
        measure,
        segment,
        is_recognised,
        is_costly_inhaler,
        has_prescriber,
        has_cost,
        coalesce(days_supply between 1 and 365, false) as has_days_supply,
        amount = 0 and (measure != 'abms' or allowed_amount = 0) as is_free,
        amount = copayment_amount and allowed_amount = copayment_amount as is_copay,
        {{ is_mispriced('inhaler', 'amount', 'allowed_amount') }} as is_mispriced_inhaler,
        amount > {{ price_limit('inhaler', 'highest') }} as is_dear,
        count(*) as row_count,
        sum(abs(amount)) as dollars,
        sum(greatest(-amount, 0)) as negative_dollars,
        sum({{ to_cents('greatest(amount, 0) * (1 - cast(1 as double) / same_day_count)') }}) as repeated_dollars
    from fills
    group by all
)

{{ fault_shares('fill_groups', [
    ('unknown_drugs', 'fills', 'true', 'not is_recognised'),
    ('missing_prescribers', 'fills', 'true', 'not has_prescriber'),
    ('missing_days_supply', 'fills', 'true', 'not has_days_supply'),
    ('zero_amounts', 'fills', 'has_cost', 'is_free'),
    ('negative_amounts', 'fills', 'true', 'true', 'negative_dollars'),
    ('repeated_services', 'fills', 'true', 'true', 'repeated_dollars'),
    ('amount_scale', 'controller inhalers', 'is_costly_inhaler', 'is_dear'),
    ('copays_for_drug_cost', 'fills', 'has_cost', 'is_copay', 'dollars'),
    ('copays_for_drug_cost', 'controller inhalers', 'is_costly_inhaler and not is_free',
        'is_copay or (is_mispriced_inhaler and not is_dear)'),
]) }}
