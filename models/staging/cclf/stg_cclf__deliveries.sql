-- The day on which each file was delivered, where its path says.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

select distinct
    source_file,
    {{ cclf_delivery_date('source_file') }} as delivery_date
from {{ ref('stg_input_files') }}
where row_count is not null and file_kind like 'cclf%'
