{# A row of fct_episode_categories as what is paid for: a fill counts its days of supply, and any other event 30. #}
{% macro priced_days(uses) -%}
    (30 * ({{ uses }}.event_count - {{ uses }}.fill_count) + {{ uses }}.days_supply)
{%- endmacro %}
