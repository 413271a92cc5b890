-- 4.1: people with a condition's specific diagnosis anywhere on a claim's header. No one has an episode without one.
-- Its patients are those whose payer type the measure covers.
{{ config(enabled=measure_is_on('ohio')) }}

{% set lists %}
    select list_name from {{ ref('int_ohio_lists_in_use') }} where list_role = 'trigger_specific'
{% endset %}

with diagnosed as (
    select distinct
        lists.condition,
        diagnoses.person_id
    from {{ claim_list_matches(lists) }} as diagnoses
    inner join {{ ref('int_ohio_lists_in_use') }} as lists on diagnoses.list_name = lists.list_name
    where lists.list_role = 'trigger_specific' and diagnoses.is_on_header
),

left_out as (
    {{ other_payer_people('ohio') }}
)

select
    diagnosed.*,
    left_out.person_id is null as is_patient
from diagnosed
left join left_out on diagnosed.person_id = left_out.person_id
