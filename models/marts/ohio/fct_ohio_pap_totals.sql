-- Each PAP across conditions and payers. Shares are worked out for each of those (4.9), and only added here. A peer
-- rate is for the PAP's own mix of conditions.
{{ config(enabled=measure_is_on('ohio')) }}

with payments as (
    select
        pap_id,
        min(pap_name) as pap_name,
        cast(sum(episode_count) as integer) as episode_count,
        cast(sum(valid_episode_count) as integer) as valid_episode_count,
        cast(sum(total_spend) as decimal(18, 2)) as total_spend,
        cast(sum(case when sharing_amount > 0 then sharing_amount else 0 end) as decimal(18, 2)) as gain_amount,
        cast(sum(case when sharing_amount < 0 then sharing_amount else 0 end) as decimal(18, 2)) as risk_amount,
        cast(case when count(sharing_amount) = count(*) then sum(sharing_amount) end as decimal(18, 2))
            as sharing_amount
    from {{ ref('fct_ohio_paps') }}
    group by pap_id
),

rates as (
    select
        {% for indicator, rate in ohio_quality_metrics() %}
            {% set own = "case when metric = '" ~ rate ~ "' then episode_count end" %}
            {{ exact_sum('rate * ' ~ own) }} / sum({{ own }}) as {{ rate }},
            {{ exact_sum('peer_rate * ' ~ own) }} / sum(case when peer_rate is not null then {{ own }} end)
                as peer_{{ rate }},
        {% endfor %}
        pap_id
    from {{ ref('fct_ohio_pap_quality') }}
    group by pap_id
)

select
    payments.*,
    {{ columns_except('rates', ['pap_id']) }}
from payments
left join rates on payments.pap_id = rates.pap_id
