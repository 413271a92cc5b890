-- The member extract. A row's dates say which spans it gives, so placeholders are blanked before anything else.
{{ config(enabled=format_is_on('ohio'), materialized='working_table') }}

{% set dates = ['eligibility_start_date', 'mcp_start_date', 'mcp_end_date', 'tpl_effective_date', 'tpl_end_date'] %}

with members as (
    {{ read_input('ohio_member', 'ohio') }}
)

select
    {% for column in dates %}
        {{ real_date_text(column) }} as {{ column }},
    {% endfor %}
    {{ columns_except('members', dates) }}
from members
