-- Every item, with the status of its version if that does not stand. Only one that stands can name a primary payer.
{{ config(enabled=format_is_on('bcda')) }}

select
    items.*,
    versions.version_status,
    case when versions.version_status is null then coalesce(items.clm_prmry_pyr_cd, items.clm_nch_prmry_pyr_cd) end
        as primary_payer_code
from {{ ref('stg_bcda__items') }} as items
left join {{ ref('stg_bcda__versions') }} as versions
    on items.source_file = versions.source_file and items.source_row_number = versions.source_row_number
