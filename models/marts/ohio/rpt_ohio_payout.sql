-- 4.9: what the programme pays and recovers in the period, beside what the same thresholds give in the baseline year.
-- Without thresholds the amounts are unknown, not zero.
{{ config(enabled=measure_is_on('ohio')) }}

with totals as (
    select
        basis,
        condition,
        count(*) filter (where sharing_amount > 0) as gain_pap_count,
        count(*) filter (where sharing_amount < 0) as risk_pap_count,
        sum(case when sharing_amount > 0 then sharing_amount else 0 end) as gain_amount,
        sum(case when sharing_amount < 0 then sharing_amount else 0 end) as risk_amount
    from {{ ref('int_ohio_pap_shares') }}
    where threshold_origin != 'too_few_paps' and (basis = 'baseline' or {{ is_reported_payer('payer') }})
    group by basis, condition
)

select
    thresholds.condition,
    {{ period_start() }} as period_start_date,
    {{ period_end() }} as period_end_date,
    {% for name, value, data_type in [
        ('gain_pap_count', 'paid.gain_pap_count', 'integer'),
        ('risk_pap_count', 'paid.risk_pap_count', 'integer'),
        ('gain_amount', 'paid.gain_amount', 'decimal(18, 2)'),
        ('risk_amount', 'paid.risk_amount', 'decimal(18, 2)'),
        ('net_amount', 'paid.gain_amount + paid.risk_amount', 'decimal(18, 2)'),
    ] %}
        cast(
            case when thresholds.threshold_origin != 'too_few_paps' then coalesce({{ value }}, 0) end as {{ data_type }}
        ) as {{ name }},
    {% endfor %}
    cast(baseline.gain_amount as decimal(18, 2)) as baseline_gain_amount,
    cast(baseline.risk_amount as decimal(18, 2)) as baseline_risk_amount,
    {% for threshold in ['acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit'] %}
        {{ to_cents('thresholds.' ~ threshold) }} as {{ threshold }},
    {% endfor %}
    thresholds.threshold_origin,
    thresholds.commendable_method,
    case thresholds.threshold_basis
        when 'baseline' then {{ ohio_baseline_start() }}
        when 'period' then {{ period_start() }}
    end as threshold_start_date
from {{ ref('int_ohio_sharing_thresholds') }} as thresholds
left join totals as paid on thresholds.condition = paid.condition and paid.basis = 'period'
left join totals as baseline on thresholds.condition = baseline.condition and baseline.basis = 'baseline'
