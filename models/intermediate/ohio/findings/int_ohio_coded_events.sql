-- 4.6 and 4.8: codes on the comorbidity, risk factor and chest x-ray lists, from the claim types where each kind
-- of code is searched for. An event lies before an episode if all its from-dates do (4.2).
{{ config(enabled=measure_is_on('ohio')) }}

{% set lists %}
    select list_name from {{ ref('int_ohio_lists_in_use') }}
    where list_role not in ({{ text_list(ohio_named_roles() | reject("eq", "chest_xray")) }})
{% endset %}

with claim_dates as (
    select
        condition, person_id, claim_key, claim_type,
        min(from_date) as first_from_date, max(from_date) as last_from_date
    from {{ ref('int_ohio_lines') }}
    where claim_type in ('inpatient', 'outpatient', 'professional')
    group by condition, person_id, claim_key, claim_type
),

events as (
    select
        claims.condition, claims.person_id, claims.claim_key, 0 as line_key, claims.claim_type, null as line_days,
        claims.first_from_date, claims.last_from_date, matches.list_name, matches.code_system, matches.is_on_header
    from {{ header_list_matches(lists) }} as matches
    inner join claim_dates as claims on matches.claim_key = claims.claim_key
    union all
    select
        own_lines.condition, own_lines.person_id, own_lines.claim_key, own_lines.line_key,
        own_lines.claim_type, own_lines.line_days, own_lines.from_date as first_from_date,
        own_lines.from_date as last_from_date, matches.list_name, matches.code_system, matches.is_on_header
    from {{ line_list_matches(lists) }} as matches
    inner join {{ ref('int_ohio_lines') }} as own_lines on matches.line_key = own_lines.line_key
    where own_lines.claim_type in ('inpatient', 'outpatient', 'professional')
)

select distinct
    {{ columns_except('events', ['list_name', 'code_system', 'is_on_header']) }},
    lists.list_role
from events
inner join {{ ref('int_ohio_lists_in_use') }} as lists
    on events.condition = lists.condition and events.list_name = lists.list_name
where
    case events.code_system
        when 'hcpcs' then events.claim_type != 'inpatient'
        when 'revenue' then events.claim_type != 'professional'
        when 'icd9pcs' then events.claim_type = 'inpatient'
        when 'icd10pcs' then events.claim_type = 'inpatient'
        else events.is_on_header
    end
