-- Every service code and diagnosis in the ledgers, with words for it. An NDC is named by its ingredients. One that the
-- drug table lacks takes those of the names that it was billed under, if they agree.
with ledger_codes as (
    {% for measure in measure_names() if measure_is_on(measure) %}
        {% set ledger = ref('fct_' ~ measure ~ '_episode_claim_lines') %}
        select service_code_system as code_system, service_code as code from {{ ledger }}
        union
        select diagnosis_system as code_system, diagnosis_code as code from {{ ledger }}
        {{ 'union' if not loop.last }}
    {% endfor %}
),

products as (
    select
        drugs.ndc_code,
        {{ drug_description('drugs.ingredients', 'drugs.route') }} as description,
        coalesce(directory.origin, 'model-labelled') as origin,
        listed.sensitive_category
    from {{ ref('int_drugs') }} as drugs
    left join {{ ref('int_ndc_directory') }} as directory
        on drugs.is_in_directory and left(drugs.ndc_code, 9) = directory.product_code
    left join {{ ref('int_sensitive_codes') }} as listed on drugs.drug_key = listed.code and listed.code_system = 'drug'
),

ndcs as (
    select
        ndc_code,
        case
            when count(distinct description) > 1 then 'One of several drugs'
            else coalesce(min(description), 'Unidentified drug')
        end as description,
        min(origin) as origin,
        coalesce(min(sensitive_category), case when count(description) = 0 then 'unidentified' end)
            as sensitive_category
    from products
    group by ndc_code
)

select
    ledger_codes.code_system,
    ledger_codes.code,
    coalesce(labels.description, ndcs.description, case
        when ledger_codes.code_system in ('hcpcs', 'revenue') then 'Service with a local or unknown code'
        else 'Diagnosis with an unknown code'
    end) as description,
    coalesce(labels.origin, ndcs.origin, 'model-labelled') as description_origin,
    coalesce(ndcs.sensitive_category, listed.sensitive_category) as sensitive_category
from ledger_codes
left join {{ ref('int_code_labels') }} as labels
    on ledger_codes.code_system = labels.code_system and ledger_codes.code = labels.code
left join ndcs on ledger_codes.code_system = 'ndc' and ledger_codes.code = ndcs.ndc_code
left join {{ ref('int_sensitive_codes') }} as listed
    on ledger_codes.code_system = listed.code_system and ledger_codes.code = listed.code
where ledger_codes.code is not null
