-- The list that plays each role for each condition: its own (ohio_<condition>_<role>), else the shared one
-- (ohio_<role>). A condition may lack the list of a quality metric that does not apply to it.
{{ config(enabled=measure_is_on('ohio')) }}

with roles as (
    {% for role, is_required in ohio_named_roles().items() %}
        select condition, '{{ role }}' as list_role, {{ is_required | lower }} as is_required
        from {{ ref('int_ohio_parameters') }}
        union
    {% endfor %}
    select condition, list_role, true as is_required from {{ configured('ohio_risk_factors') }}
    union
    select condition, list_role, true as is_required from {{ configured('ohio_comorbidities') }}
    union
    select condition, also_needs_role as list_role, true as is_required from {{ configured('ohio_comorbidities') }}
),

list_names as (
    select list_name, bool_or(origin = 'user') as is_users from {{ ref('int_code_lists') }}
    group by list_name
)

select distinct
    roles.condition,
    roles.list_role,
    case
        -- No risk factor ships with both kinds of list, so this shared one is the user's, and beats our own.
        when {{ has_prefix('roles.list_role', "'risk_'") }} and not own_lists.is_users
            then coalesce(shared_lists.list_name, own_lists.list_name)
        else coalesce(own_lists.list_name, 'ohio_' || roles.list_role)
    end as list_name
from roles
left join list_names as own_lists on own_lists.list_name = concat_ws('_', 'ohio', roles.condition, roles.list_role)
left join list_names as shared_lists on shared_lists.list_name = 'ohio_' || roles.list_role
where
    roles.list_role is not null
    and (roles.is_required or coalesce(own_lists.list_name, shared_lists.list_name) is not null)
