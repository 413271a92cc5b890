-- The MBI at the end of each chain of changes.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with links as (
    -- A chain's root is its newest MBI, so the links are followed forwards in time.
    select 'mbi' as id_kind, next_mbi as earlier, previous_mbi as later from {{ ref('stg_cclf__mbi_links') }}
    where not closes_circle
),

roots as (
    {{ chain_roots('links', ['id_kind']) }}
)

select
    node as previous_mbi,
    root as current_mbi
from roots
