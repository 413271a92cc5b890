{#
    A label from the input, such as a payer type, as a message may quote it. Where columns are shifted or swapped it is a
    patient's id, so one that is a known id or has the look of one is withheld. `is_numbered` keeps such labels apart.
#}
{% macro quoted_label(label, is_numbered=false) -%}
    {#- A year, as in anthem_2023, is no sign of an id. #}
    {%- set without_year = respiratory_episodes.replace_pattern(label, '(^|[^0-9])20[0-9]{2}([^0-9]|$)', ' ') %}
    case
        when
            length({{ label }}) >= 5 and (
                {{ respiratory_episodes.fits_pattern(without_year, '([^0-9]*[0-9]){3,}[^0-9]*') }}
                or lower({{ label }}) in (select ids.lower_id from {{ ref('int_person_ids') }} as ids)
            )
            then {{ "concat('[withheld ', dense_rank() over (order by " ~ label ~ "), ']')" if is_numbered else "'[withheld]'" }}
        else {{ label }}
    end
{%- endmacro %}
