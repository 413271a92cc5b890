-- The input's own spans, and those that Medicare's claims show by naming another primary payer.
{{ config(enabled=var('input_format') != 'ohio') }}
-- depends_on: {{ ref('int_vocabulary') }}

{% set claim_lines = format_relation('medical_claim') %}

{% if 'primary_payer_code' in stored_types(claim_lines) %}
    {{ read_input('other_coverage', var('input_format')) }}
    union all
    {{ other_primary_payer_spans(claim_lines) }}
{% else %}
    {{ read_input('other_coverage') }}
{% endif %}
