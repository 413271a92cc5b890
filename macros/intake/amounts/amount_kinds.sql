{# The amounts that a line has of its own, and that an extract may give by the claim instead. #}
{% macro amount_kinds() %}
    {{ return(['standardized', 'allowed', 'paid', 'third_party']) }}
{% endmacro %}


{# The paid amount, or null in a source that only fills the column with zeros. Most inputs have no such source. #}
{% macro real_paid_amount(table_name, amount) -%}
    {%- set sources = respiratory_episodes.built_rows(ref('stg_unpaid_sources'), 'data_source', "source_table = '" ~ table_name ~ "'") -%}
    {%- if sources -%}
        case
            when coalesce(claim_rows.data_source, '') not in (
                select unpaid.data_source from {{ ref('stg_unpaid_sources') }} as unpaid where unpaid.source_table = '{{ table_name }}'
            ) then {{ amount }}
        end
    {%- else -%}
        {{ amount }}
    {%- endif -%}
{%- endmacro %}
