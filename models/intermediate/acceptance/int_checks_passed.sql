-- Every mart waits for this model, and it for the checks of the settings and the input. Only then are marts dropped.
-- depends_on: {{ ref('stg_medical_claim_lines') }} {{ ref('stg_payer_names') }} {{ ref('int_drugs') }}
{{ config(post_hook='{{ respiratory_episodes.clear_marts() }}') }}
{{ checked_configuration() }}
select true as has_passed
