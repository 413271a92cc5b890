{# True for a medical line that is a visit to a clinician, outside a hospital stay or an emergency. #}
{% macro is_visit(line) -%}
    (
        {{ line }}.care_setting in ('professional', 'outpatient') and not {{ line }}.is_emergency and (
            {{ respiratory_episodes.in_list(line ~ '.hcpcs_code', 'hcpcs', 'care_visit') }}
            or {{ respiratory_episodes.in_list(line ~ '.revenue_center_code', 'revenue', 'care_visit') }}
        )
    )
{%- endmacro %}


{# A fill's days of supply, or where it has none that can be right, its product's usual. #}
{% macro supply_of(fill, drug) -%}
    case when {{ fill }}.days_supply between 1 and 365 then {{ fill }}.days_supply else {{ drug }}.usual_days_supply end
{%- endmacro %}
