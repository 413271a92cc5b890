-- Every medical item as one standard table. A version that stands has already taken the place of those before it.
{{ config(enabled=format_is_on('bcda'), materialized='working_table') }}

with claim_lines as (
    {{ stack_relations({
        'professional': ref('stg_bcda__professional_lines'),
        'institutional': ref('stg_bcda__institutional_lines'),
    }, 'claim_form') }}
)

select
    *,
    '1' as claim_frequency_code,
    'medicare' as payer
from claim_lines
