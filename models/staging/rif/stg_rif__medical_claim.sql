-- The seven medical claim files as one standard table.
{{ config(
    enabled=format_is_on('rif'), materialized='working_table',
    post_hook='{{ respiratory_episodes.stop_on_missing_halves(this) }}',
) }}

with claim_lines as (
    {{ stack_relations({
        'professional': ref('stg_rif__professional_lines'),
        'institutional': ref('stg_rif__institutional_lines'),
    }, 'claim_type') }}
)

select
    *,
    'medicare' as payer
from claim_lines
