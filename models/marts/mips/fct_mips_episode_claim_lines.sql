{{ config(enabled=measure_is_on('mips')) }}

with year_lines as (
    select * from {{ ref('int_mips_episode_lines') }}
    where is_in_year
),

ledger_lines as (
    {{ ledger_lines('year_lines', ['diagnosis_code', 'line_cost', 'included_amount']) }}
)

select
    episode_id,
    data_source,
    claim_id,
    claim_line_number,
    line_sequence,
    care_setting,
    service_category,
    service_date,
    service_code,
    diagnosis_code,
    cast(line_cost as decimal(18, 2)) as line_cost,
    is_included,
    rule,
    case when is_included then clinical_theme end as clinical_theme,
    cast(case when is_included then included_amount else 0 end as decimal(18, 2)) as included_amount,
    {{ mips_measure_value() }} as mips_measure,
    service_code_system,
    diagnosis_system,
    billing_provider_id,
    billing_provider_name,
    drug_description,
    is_sensitive
from ledger_lines
