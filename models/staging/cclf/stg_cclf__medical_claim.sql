-- Parts A and B as one standard table. Which version stands is settled, so no bill type may adjust a claim again.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with claim_lines as (
    {{ stack_relations({
        'professional': ref('stg_cclf__professional_lines'),
        'institutional': ref('stg_cclf__institutional_lines'),
    }, 'claim_type') }}
)

select
    *,
    '1' as claim_frequency_code,
    'medicare' as payer
from claim_lines
