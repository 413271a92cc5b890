-- A standard file beside the feed, under current MBIs.
{{ config(enabled=format_is_on('cclf')) }}

{{ with_current_mbi(read_input('long_term_care_stay', 'cclf'), 'person_id') }}
