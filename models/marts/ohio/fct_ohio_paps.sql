{{ config(enabled=measure_is_on('ohio')) }}

select
    totals.condition,
    totals.payer,
    totals.pap_id,
    providers.provider_name as pap_name,
    providers.address_1 as pap_address_1,
    providers.address_2 as pap_address_2,
    providers.city as pap_city,
    providers.state as pap_state,
    providers.zip_code as pap_zip_code,
    {{ period_start() }} as period_start_date,
    {{ period_end() }} as period_end_date,
    totals.episode_count,
    totals.valid_episode_count,
    {% for claim_type in ohio_claim_types() %}
        totals.valid_episodes_with_{{ claim_type }},
    {% endfor %}
    shares.has_passed_quality,
    shares.has_minimum_volume,
    shares.sharing_level,
    shares.sharing_amount,
    {% for threshold in ['acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit'] %}
        {{ to_cents('shares.' ~ threshold) }} as {{ threshold }},
    {% endfor %}
    shares.threshold_origin,
    {% for parameter in [
        'gain_share_proportion', 'risk_share_proportion', 'quality_metric_01_threshold', 'quality_metric_02_threshold',
    ] %}
        cast(parameters.{{ parameter }} as double) as {{ parameter }},
    {% endfor %}
    totals.total_spend,
    {{ to_cents('totals.average_spend') }} as average_spend,
    {% for breakout in ohio_breakouts() %}
        {% for average in ['average_spend_' ~ breakout.name ~ '_a', 'average_spend_' ~ breakout.name ~ '_b'] %}
            {{ to_cents('totals.' ~ average) }} as {{ average }},
        {% endfor %}
    {% endfor %}
    totals.total_adjusted_spend,
    {{ to_cents('totals.average_adjusted_spend') }} as average_adjusted_spend,
    totals.average_adjusted_spend / nullif(totals.average_spend, 0) as risk_adjustment_ratio,
    {% for indicator, rate in ohio_quality_metrics() %}
        totals.{{ rate }},
    {% endfor %}
    {{ ohio_provenance_columns() }}
from {{ ref('int_ohio_pap_totals') }} as totals
inner join {{ ref('int_ohio_parameters') }} as parameters on totals.condition = parameters.condition
inner join {{ ref('int_ohio_pap_shares') }} as shares
    on
        totals.basis = shares.basis
        and totals.condition = shares.condition
        and totals.payer is not distinct from shares.payer
        and totals.pap_id = shares.pap_id
left join {{ ref('int_providers') }} as providers on totals.pap_id = providers.provider_id
where totals.basis = 'period' and {{ is_reported_payer('totals.payer') }}
