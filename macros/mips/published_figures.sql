{# The measurement year's rows of a table of CMS's figures. Those that ship are for Asthma/COPD alone. #}
{% macro published_figures(seed_name) -%}
    (
        select * from {{ respiratory_episodes.configured(seed_name) }}
        where measurement_year = {{ respiratory_episodes.measurement_year() }}
        {%- if not respiratory_episodes.is_asthma_measure() %} and origin != 'public'{% endif %}
    )
{%- endmacro %}
