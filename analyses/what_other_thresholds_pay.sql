-- What would other Ohio thresholds pay? Each PAP's payment as built, and by 4.9 with the values given.
-- Variables: analysis_condition, and analysis_ before any of the names below. The rest stay as built.
{{ config(enabled=measure_is_on('ohio')) }}
{% do stop_unless_built_with('fct_ohio_paps') %}

{% set parameters = [
    'acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit', 'gain_share_proportion',
    'risk_share_proportion',
] %}

with paps as (
    select
        payer,
        pap_id,
        total_spend,
        average_adjusted_spend,
        has_minimum_volume,
        has_passed_quality,
        {% for name in parameters %}
            {% set given = var('analysis_' ~ name, none) %}
            {{ name if given is none else 'cast(' ~ text_literal(given) ~ ' as decimal(18, 6))' }} as {{ name }},
        {% endfor %}
        sharing_amount
    from {{ ref('int_ohio_pap_shares') }}
    where
        basis = 'period'
        and condition = {{ text_literal(var('analysis_condition', 'asthma')) }}
        and {{ is_reported_payer('payer') }}
),

shares as (
    select
        *,
        case
            when not (gain_sharing_limit <= commendable_threshold and commendable_threshold <= acceptable_threshold)
                then 'limit <= commendable <= acceptable does not hold'
            when acceptable_threshold + commendable_threshold + gain_sharing_limit is null
                then 'give all three thresholds'
            when not (gain_share_proportion between 0 and 1 and risk_share_proportion between 0 and 1)
                then 'a proportion is not from 0 to 1'
        end as problem,
        case
            when not has_minimum_volume then 0
            when average_adjusted_spend > acceptable_threshold
                then risk_share_proportion * (acceptable_threshold - average_adjusted_spend)
            when average_adjusted_spend < commendable_threshold and has_passed_quality
                then
                    gain_share_proportion
                    * (commendable_threshold - greatest(average_adjusted_spend, gain_sharing_limit))
            else 0
        end / nullif(average_adjusted_spend, 0) * total_spend as amount
    from paps
),

payments as (
    select
        *,
        case when problem is null then {{ to_cents('coalesce(amount, 0)') }} end as other_amount
    from shares
)

select
    pap_id,
    payer,
    sharing_amount as built_amount,
    other_amount,
    other_amount - sharing_amount as difference,
    problem
from payments
order by abs(other_amount - sharing_amount) desc, pap_id asc, payer asc
