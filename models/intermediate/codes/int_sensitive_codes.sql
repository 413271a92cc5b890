-- The input's codes, drugs (by drug_key) and billers' names that tell of sensitive care. The list not_sensitive beats
-- the others. Of several categories HIV stands, then the last by name.
with code_matches as (
    {{ matched_codes(ref('int_input_codes'), ref('int_sensitive_lists')) }}
),

-- The key holds the name on the claim, which may spell an ingredient that the drug table lacks.
drugs as (
    select
        drugs.drug_key,
        drugs.ndc_code,
        ' ' || {{ drug_words("concat_ws(' ', drugs.ingredients, drugs.drug_key)") }} as words,
        '; ' || upper(drug_classes.drug_class) || ';' as classes
    from {{ ref('int_drugs') }} as drugs
    left join {{ configured('drug_classes') }} as drug_classes on drugs.ingredients = drug_classes.ingredients
),

billers as (
    select billing_provider_id as provider_id from {{ ref('int_medical_claims') }}
    union
    select coalesce(tin, rendering_npi) as provider_id from {{ ref('int_medical_claim_lines') }}
    union
    select dispensing_provider_npi as provider_id from {{ ref('int_pharmacy_claim_lines') }}
),

biller_names as (
    select providers.provider_name as name
    from {{ ref('int_providers') }} as providers
    inner join billers on providers.provider_id = billers.provider_id
    union
    select group_names.group_name as name
    from {{ ref('int_group_names') }} as group_names
    inner join billers on group_names.tin = billers.provider_id
),

biller_words as (
    select name, ' ' || {{ drug_words('name') }} || ' ' as words from biller_names
),

matches as (
    select list_name, code_system, code from code_matches
    union all
    select code_matches.list_name, 'drug' as code_system, drugs.drug_key as code
    from drugs
    inner join code_matches on drugs.ndc_code = code_matches.code and code_matches.code_system = 'ndc'
    union all
    select lists.list_name, 'drug' as code_system, drugs.drug_key as code
    from drugs
    inner join {{ ref('int_sensitive_lists') }} as lists on contains(drugs.words, lists.code)
    where lists.code_system = 'ingredient'
    union all
    select lists.list_name, 'drug' as code_system, drugs.drug_key as code
    from drugs
    inner join {{ ref('int_sensitive_lists') }} as lists on contains(drugs.classes, '; ' || lists.code || ';')
    where lists.code_system = 'drug_class'
    union all
    select lists.list_name, 'provider_name' as code_system, biller_words.name as code
    from biller_words
    inner join {{ ref('int_sensitive_lists') }} as lists on contains(biller_words.words, lists.code)
    where lists.code_system = 'provider_word'
)

select
    code_system,
    code,
    case when bool_or(list_name = 'hiv') then 'hiv' else max(list_name) end as sensitive_category
from matches
group by code_system, code
having not bool_or(list_name = 'not_sensitive')
