-- Revenue center lines with their headers, under CMS's names.
{{ config(enabled=format_is_on('rif')) }}

{{ rif_claim_lines('institutional', ['prncpal_dgns_cd', 'clm_mdcr_non_pmt_rsn_cd', 'nch_prmry_pyr_cd']) }}
