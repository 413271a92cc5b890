-- The recent medical claims of each measure's people, counted by what the checks find in them.
with claims as (
    select
        people.measure,
        people.segment,
        claims.*,
        {% for name in ['total', 'visit', 'excess'] %}
            {{ measure_amount(name) }} as {{ name }}_amount,
        {% endfor %}
        claims.service_date not between people.first_possible_date and people.last_possible_date as is_impossible
    from {{ ref('int_fitness_claims') }} as claims
    inner join {{ ref('int_fitness_people') }} as people on claims.person_id = people.person_id
    where people.is_in_measure
)

select
    measure,
    segment,
    care_setting,
    is_emergency,
    is_impossible,
    lacks_tin,
    npi is null as lacks_npi,
    lacks_specialty,
    has_known_procedure,
    day(service_date) <= 12 or day(service_date) = 15 as is_early_in_month,
    visit_amount > 0 as is_office_visit,
    case care_setting
        when 'professional' then {{ is_mispriced('office_visit', 'visit_amount', 'allowed_visit') }}
        {% for setting in ['inpatient', 'outpatient', 'snf', 'home_health'] %}
            when '{{ setting }}' then {{ is_mispriced(setting, 'total_amount', 'allowed_total') }}
        {% endfor %}
    end as is_mispriced,
    total_amount > {{ price_limit('any_claim', 'highest') }} as is_beyond_any_claim,
    is_charge,
    lacks_allowed_amount and allowed_total > 0 as is_paid_only,
    paid_total > allowed_total + 1 as is_overpaid,
    -- ABMS reads payments, and care within a deductible has none.
    total_amount = 0 and (measure != 'abms' or allowed_total = 0) as is_free,
    line_count - total_line_count > 1 as has_several_lines,
    not is_shared and first_line_amount = allowed_total and allowed_total > 0 as is_on_first_line,
    count(*) as row_count,
    sum(abs(total_amount)) as dollars,
    sum(greatest(-total_amount, 0)) as negative_dollars,
    sum(excess_amount) as excess_dollars,
    sum(case when repeated_share > 0 then {{ to_cents('abs(total_amount) * repeated_share') }} else 0 end)
        as repeated_dollars
from claims
group by all
