-- What the ledgers say of each medical line and fill beyond its cost. A fill's key is negative.
-- A view, since the ledgers store these texts themselves.
{{ config(materialized='view') }}

{% set telling_values = {
    'procedures': ("'hcpcs'", 'hcpcs_code'),
    'departments': ("'revenue'", 'revenue_center_code'),
    'diagnoses': ('medical_lines.diagnosis_system', 'diagnosis_code'),
    'principals': ('medical_lines.diagnosis_system', 'principal_diagnosis_code'),
    'claim_principals': ('medical_lines.claim_diagnosis_system', 'claim_diagnosis_code'),
    'specialties': ("'specialty'", 'specialty_code'),
    'places': ("'place_of_service'", 'place_of_service_code'),
    'billers': ("'provider_name'", 'billing_provider_name'),
} %}

with medical_lines as (
    select
        claim_lines.*,
        claims.diagnosis_system as claim_diagnosis_system,
        claims.principal_diagnosis_code as claim_diagnosis_code,
        coalesce(claim_lines.line_diagnosis_code, claim_lines.principal_diagnosis_code) as diagnosis_code,
        coalesce(claims.billing_provider_id, claim_lines.tin, claim_lines.rendering_npi) as billing_provider_id,
        case
            when claims.billing_provider_id is null then coalesce(group_names.group_name, providers.provider_name)
            else coalesce(providers.provider_name, group_names.group_name)
        end as billing_provider_name
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join {{ ref('int_medical_claims') }} as claims on claim_lines.claim_key = claims.claim_key
    left join {{ ref('int_providers') }} as providers
        on coalesce(claims.billing_provider_id, claim_lines.tin, claim_lines.rendering_npi) = providers.provider_id
    left join {{ ref('int_group_names') }} as group_names on claim_lines.tin = group_names.tin
),

drugs as (
    select
        drug_key,
        coalesce({{ drug_description('ingredients', 'route') }}, 'Unidentified drug') as drug_description,
        {{ is_sensitive_code('drug', 'drug_key') }} as is_sensitive,
        ingredients is null as is_unidentified
    from {{ ref('int_drugs') }}
)

select
    medical_lines.line_key,
    medical_lines.data_source,
    medical_lines.claim_id,
    medical_lines.claim_line_number,
    coalesce(medical_lines.hcpcs_code, medical_lines.revenue_center_code) as service_code,
    case
        when medical_lines.hcpcs_code is not null then 'hcpcs'
        when medical_lines.revenue_center_code is not null then 'revenue'
    end as service_code_system,
    case when medical_lines.diagnosis_code is not null then medical_lines.diagnosis_system end as diagnosis_system,
    medical_lines.diagnosis_code,
    medical_lines.billing_provider_id,
    medical_lines.billing_provider_name,
    cast(null as string) as drug_description,
    coalesce({{ telling_values | join('.code, ') }}.code) is not null as is_known_sensitive,
    false as is_unidentified
from medical_lines
{% for alias, (code_system, code) in telling_values.items() %}
    left join {{ ref('int_sensitive_codes') }} as {{ alias }}
        on {{ code_system }} = {{ alias }}.code_system and medical_lines.{{ code }} = {{ alias }}.code
{% endfor %}

union all

select
    -fills.line_key as line_key,
    fills.data_source,
    fills.claim_id,
    fills.claim_line_number,
    fills.ndc_code as service_code,
    case when fills.ndc_code is not null then 'ndc' end as service_code_system,
    cast(null as string) as diagnosis_system,
    cast(null as string) as diagnosis_code,
    fills.dispensing_provider_npi as billing_provider_id,
    providers.provider_name as billing_provider_name,
    drugs.drug_description,
    drugs.is_sensitive or {{ is_sensitive_code('provider_name', 'providers.provider_name') }} as is_known_sensitive,
    drugs.is_unidentified
from {{ ref('int_pharmacy_claim_lines') }} as fills
inner join drugs on fills.drug_key = drugs.drug_key
left join {{ ref('int_providers') }} as providers on fills.dispensing_provider_npi = providers.provider_id
