{# Care happened when anything was allowed or paid for it, so care within a deductible did. #}
{% macro has_happened(table=none) -%}
    {%- set prefix = table ~ '.' if table else '' -%}
    ({{ prefix }}allowed_amount > 0 or {{ prefix }}paid_amount > 0)
{%- endmacro %}


{# Where its source gives no cost, a fill happened unless it takes a copay back. #}
{% macro was_dispensed(table) -%}
    ({{ respiratory_episodes.has_happened(table) }} or (not {{ table }}.has_cost and coalesce({{ table }}.copayment_amount, 0) >= 0))
{%- endmacro %}


{# Whether a line's rule puts its cost in the episode. #}
{% macro is_related_rule(rule) -%}
    ({{ respiratory_episodes.has_prefix(rule, "'related_'") }} or {{ respiratory_episodes.has_prefix(rule, "'short_course_'") }})
{%- endmacro %}


{# What care costs when it has no standard price, and the price_source that says so. #}
{% macro own_amount(table) -%}
    case when {{ table }}.paid_amount > 0 then {{ table }}.paid_amount else {{ table }}.allowed_amount end
{%- endmacro %}


{% macro own_amount_source(table) -%}
    case when {{ table }}.paid_amount > 0 then 'paid' else 'allowed' end
{%- endmacro %}


{# A drug line's units, where its row of int_abms_unit_limits finds them believable. Null for any other line. #}
{% macro believable_units(table, limits) -%}
    case
        when {{ respiratory_episodes.unit_amount(table) }} between {{ limits }}.lowest_amount and {{ limits }}.highest_amount
            then {{ table }}.service_unit_quantity
    end
{%- endmacro %}


{% macro unit_amount(table) -%}
    case
        when {{ table }}.service_unit_quantity > 0
            then cast({{ respiratory_episodes.row_dollars(table) }} as double) / {{ table }}.service_unit_quantity
    end
{%- endmacro %}
