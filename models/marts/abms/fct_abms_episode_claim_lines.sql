{{ config(enabled=measure_is_on('abms')) }}

with ledger_lines as (
    {{ ledger_lines(ref('int_abms_episode_lines'), ['paid_amount', 'line_cost']) }}
)

select
    episode_id,
    data_source,
    claim_id,
    claim_line_number,
    line_sequence,
    care_setting,
    cost_category,
    service_date,
    service_code,
    cast(paid_amount as decimal(18, 2)) as paid_amount,
    line_cost,
    case when rule != 'no_positive_payment' then price_source end as price_source,
    is_included,
    rule,
    cast(case when is_included then line_cost else 0 end as decimal(18, 2)) as included_amount,
    service_code_system,
    diagnosis_system,
    diagnosis_code,
    billing_provider_id,
    billing_provider_name,
    drug_description,
    is_sensitive
from ledger_lines
