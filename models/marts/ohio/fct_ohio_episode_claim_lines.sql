{{ config(enabled=measure_is_on('ohio')) }}

with ledger_lines as (
    {{ ledger_lines(ref('int_ohio_episode_lines'), ['line_amount', 'included_amount']) }}
)

select
    episode_id,
    data_source,
    claim_id,
    claim_line_number,
    line_sequence,
    claim_type,
    care_setting,
    episode_window,
    service_date,
    service_code,
    cast(line_amount as decimal(18, 2)) as line_cost,
    is_included,
    rule,
    included_amount,
    normalized_amount,
    service_code_system,
    diagnosis_system,
    diagnosis_code,
    billing_provider_id,
    billing_provider_name,
    drug_description,
    is_sensitive
from ledger_lines
where episode_id in (
    select episodes.episode_id from {{ ref('int_ohio_episodes') }} as episodes
    where {{ is_reported_payer('episodes.payer') }}
)
