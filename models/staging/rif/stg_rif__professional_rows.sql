-- Carrier and DME lines with their headers, under CMS's names.
{{ config(enabled=format_is_on('rif')) }}

{{ rif_claim_lines('professional', ['prncpal_dgns_cd', 'carr_clm_pmt_dnl_cd']) }}
