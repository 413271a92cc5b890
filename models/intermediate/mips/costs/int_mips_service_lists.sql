-- 4.5: the lists that each service is on, by the part of a rule that they can satisfy. The diagnosis is the
-- line's own, else the principal one; a parameter widens that to the whole header.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

with services as (
    select * from {{ ref('int_mips_services') }}
),

service_claims as (
    select 'line' as service_type, {{ mips_signature() }} as service_key, claim_key
    from {{ ref('int_mips_cost_lines') }}
    where header_key is not null
    union
    select 'stay' as service_type, cast(stay_key as string) as service_key, claim_key from {{ ref('int_stay_claims') }}
),

header_codes as (
    select diagnoses.claim_key, 'diagnosis' as rule_part, diagnoses.code_system, diagnoses.code
    from {{ ref('int_claim_diagnoses') }} as diagnoses
    cross join {{ ref('int_mips_parameters') }} as parameters
    where parameters.diagnosis_in_any_position and diagnoses.is_on_header
    union all
    select claim_key, 'procedure' as rule_part, code_system, code from {{ ref('int_claim_procedures') }}
),

codes as (
    {% for rule_part, code_system, code in [
        ('service', 'service_system', 'service_code'),
        ('service', "'revenue'", 'revenue_center_code'),
        ('diagnosis', 'diagnosis_system', 'diagnosis_code'),
    ] %}
        select
            service_type,
            service_key,
            service_category,
            '{{ rule_part }}' as rule_part,
            {{ code_system }} as code_system,
            {{ code }} as code
        from services
        union all
    {% endfor %}
    select
        service_claims.service_type,
        service_claims.service_key,
        cast(null as string) as service_category,
        header_codes.rule_part,
        header_codes.code_system,
        header_codes.code
    from service_claims
    inner join header_codes on service_claims.claim_key = header_codes.claim_key
    where service_claims.service_type = 'stay' or header_codes.rule_part = 'diagnosis'
)

select
    codes.service_type,
    codes.service_key,
    codes.service_category,
    codes.rule_part,
    code_matches.list_name
from codes
inner join {{ ref('int_code_matches') }} as code_matches
    on codes.code_system = code_matches.code_system and codes.code = code_matches.code

union all

select
    'fill' as service_type,
    drug_key as service_key,
    'part_d' as service_category,
    'service' as rule_part,
    list_name
from {{ ref('int_drug_matches') }}
