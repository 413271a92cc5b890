-- The sensitive codes and words in force. Codes get the cleaning that claims get. A word or ingredient becomes the text
-- to look for among spaced words: an ingredient, or a word that ends in *, need only start one.
with list_rows as (
    select
        lower(category) as list_name,
        lower(code_system) as code_system,
        upper(code) as code,
        upper(code_end) as code_end
    from {{ configured('sensitive_codes') }}
)

select distinct
    list_name,
    code_system,
    case
        when code_system = 'drug_class' then code
        when code_system in ('ingredient', 'provider_word', 'factor_word')
            then
                ' ' || nullif({{ drug_words('code') }}, '')
                || case when code_system = 'ingredient' or code like '%*' then '' else ' ' end
        else {{ listed_code('code') }}
    end as code,
    {{ listed_code('code_end') }} as code_end
from list_rows
