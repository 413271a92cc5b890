-- 4.6 and 4.8: codes on the comorbidity, risk factor and chest x-ray lists, from the claim types where each kind
-- of code is searched for. An event lies before an episode if all its from-dates do (4.2).
{{ config(enabled=measure_is_on('ohio')) }}

{% set lists %}
    select list_name from {{ ref('int_ohio_lists_in_use') }}
    where list_role not in ({{ text_list(ohio_named_roles() | reject("eq", "chest_xray")) }})
{% endset %}

with claim_lines as (
    select * from {{ ref('int_ohio_lines') }}
    where claim_type in ('inpatient', 'outpatient', 'professional')
),

matches as (
    select list_name, code_system, claim_key, 0 as line_key, is_on_header
    from {{ header_list_matches(lists) }} as header_matches
    union all
    select list_name, code_system, claim_key, line_key, is_on_header
    from {{ line_list_matches(lists) }} as line_matches
),

placeable as (
    select
        condition, person_id, claim_key, line_key, claim_type, line_days,
        from_date as first_from_date, from_date as last_from_date
    from claim_lines
    union all
    select
        condition, person_id, claim_key, 0 as line_key, claim_type, null as line_days,
        min(from_date) as first_from_date, max(from_date) as last_from_date
    from claim_lines
    group by condition, person_id, claim_key, claim_type
)

select distinct
    placeable.*,
    lists.list_role
from matches
inner join {{ ref('int_ohio_lists_in_use') }} as lists on matches.list_name = lists.list_name
inner join placeable
    on
        lists.condition = placeable.condition
        and matches.claim_key = placeable.claim_key
        and matches.line_key = placeable.line_key
where
    case matches.code_system
        when 'hcpcs' then placeable.claim_type != 'inpatient'
        when 'revenue' then placeable.claim_type != 'professional'
        when 'icd9pcs' then placeable.claim_type = 'inpatient'
        when 'icd10pcs' then placeable.claim_type = 'inpatient'
        else matches.is_on_header
    end
