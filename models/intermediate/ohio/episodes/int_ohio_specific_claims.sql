-- 4.1: the patients' claims with the condition's specific diagnosis anywhere on the header.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

{% set lists %}
    select list_name from {{ ref('int_ohio_lists_in_use') }} where list_role = 'trigger_specific'
{% endset %}

select claims.*
from {{ ref('int_ohio_claims') }} as claims
inner join {{ ref('int_ohio_lists_in_use') }} as lists on claims.condition = lists.condition
where
    lists.list_role = 'trigger_specific'
    and exists (
        select 1 from {{ header_list_matches(lists) }} as diagnoses
        where
            diagnoses.claim_key = claims.claim_key and diagnoses.list_name = lists.list_name
            and diagnoses.is_on_header
    )
