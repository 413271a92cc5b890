-- Each claim type and care setting as the input spells it, and whether it means a professional's or supplier's claim.
-- A blank care setting says neither.
{% set claim_rows = format_relation('medical_claim') %}
{% set has_settings = 'care_setting' in stored_types(claim_rows) %}

with stored_kinds as (
    select distinct
        cast(claim_type as string) as claim_type,
        cast({{ 'care_setting' if has_settings else 'null' }} as string) as care_setting
    from {{ claim_rows }}
),

stored_types as (
    select distinct claim_type as stored from stored_kinds
),

stored_settings as (
    select distinct care_setting as stored from stored_kinds
),

claim_types as (
    {{ cleaned_texts('stored_types', 'claim_type') }}
),

care_settings as (
    {{ cleaned_texts('stored_settings', 'care_setting') }}
)

select 'claim_type' as column_name, stored, coalesce(cleaned = 'professional', false) as is_professional
from claim_types
union all
select
    'care_setting' as column_name,
    stored,
    case when trimmed is not null then coalesce(cleaned in ('professional', 'dme'), false) end as is_professional
from care_settings
