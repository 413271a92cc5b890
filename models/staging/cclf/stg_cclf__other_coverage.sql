-- The days of claims that name another primary payer, and a standard file beside the feed, under current MBIs.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

{{ with_current_mbi('select * from ' ~ ref('stg_standard__other_coverage'), 'person_id') }}
