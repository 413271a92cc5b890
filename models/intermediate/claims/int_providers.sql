-- One row per provider in the directory. Where its rows disagree on a value, the lowest stands.
-- A stated specialty comes before one that a taxonomy code implies.
{% set attributes = [
    'provider_name', 'provider_type', 'address_1', 'address_2', 'city', 'state', 'zip_code', 'drg_base_rate',
] %}

select
    provider_id,
    {% for attribute in attributes %}
        min({{ attribute }}) as {{ attribute }},
    {% endfor %}
    coalesce(
        min(case when states_specialty then specialty_code end), min({{ cms_specialty('specialty_code') }}),
        min(specialty_code)
    ) as specialty_code,
    greatest(count(distinct provider_type), count(distinct state), count(distinct drg_base_rate)) > 1 as has_conflict
from {{ ref('stg_provider_directory_rows') }}
where rejection_reason is null
group by provider_id
