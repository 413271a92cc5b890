-- Sections 2 and 3: fills whose supply reaches into the year, priced for their days in it. A fill with no days
-- of supply, or no price, costs its own amount.
{{ config(enabled=measure_is_on('abms')) }}

with fills as (
    select
        episodes.episode_id,
        fills.*,
        {{ day_count(
            'greatest(fills.dispensing_date, ' ~ period_start() ~ ')',
            'least(fills.dispensing_date + greatest(fills.days_supply, 1) - 1, ' ~ period_end() ~ ')'
        ) }} as days_in_year
    from {{ ref('int_abms_episodes') }} as episodes
    inner join {{ ref('int_pharmacy_claim_lines') }} as fills on episodes.person_id = fills.person_id
),

rated_fills as (
    select
        fills.*,
        case
            when fills.days_supply > 0
                then
                    coalesce(
                        user_prices.price_per_day,
                        prices.price_per_day,
                        cast({{ own_amount('fills') }} as double) / fills.days_supply
                    )
            else {{ own_amount('fills') }}
        end as price_per_day,
        case
            when fills.days_supply > 0 and user_prices.price_per_day is not null then 'user'
            when fills.days_supply > 0 and prices.price_per_day is not null then 'derived'
            else {{ own_amount_source('fills') }}
        end as price_source
    from fills
    left join {{ ref('int_abms_drug_prices') }} as prices on fills.ndc_code = prices.ndc_code
    left join {{ configured('abms_drug_prices') }} as user_prices
        on fills.ndc_code = {{ clean_value('ndc', 'user_prices.ndc_code') }}
    where fills.days_in_year > 0
)

select
    rated_fills.episode_id,
    rated_fills.line_key,
    rated_fills.dispensing_date,
    rated_fills.drug_key,
    rated_fills.has_cost,
    rated_fills.paid_amount,
    rated_fills.price_source,
    case
        when not {{ was_dispensed('rated_fills') }} then 'no_positive_payment'
        when related.drug_key is not null then 'related_medication'
        when course_lines.short_course is not null then 'short_course_' || course_lines.short_course
        when course_lines.line_key is not null then 'course_too_long'
        else 'unrelated'
    end as rule,
    {{ to_cents('rated_fills.price_per_day * rated_fills.days_in_year') }} as standard_cost
from rated_fills
left join {{ ref('int_drug_matches') }} as related
    on rated_fills.drug_key = related.drug_key and related.list_name = 'abms_related_medication'
left join {{ ref('int_abms_course_lines') }} as course_lines
    on rated_fills.line_key = course_lines.line_key and course_lines.source = 'pharmacy'
