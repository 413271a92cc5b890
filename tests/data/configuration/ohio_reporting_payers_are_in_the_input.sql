-- A misspelt payer would give empty tables.
{{ config(enabled=measure_is_on('ohio')) }}

select cast(null as string) as payer
where false
{% for payer in var('ohio_reporting_payers', none) or [] %}
    union all
    select {{ text_literal(payer) }} as payer
    where not exists (
        select 1 from {{ ref('stg_medical_claim_lines') }} as claim_lines
        inner join {{ ref('stg_payer_names') }} as payer_names on claim_lines.payer = payer_names.spelling
        where payer_names.payer_key = {{ payer_key(text_literal(payer)) }}
    )
{% endfor %}
