{# What each measure asks of the input. #}

{# The people a measure leaves out: all their enrolment is of other payer types. Someone with none stays in. #}
{% macro other_payer_people(measure) %}
    select person_id
    from {{ ref('int_enrolment_spans') }}
    group by person_id
    having not bool_or({{ respiratory_episodes.is_measure_payer(measure, 'payer_type') }})
{% endmacro %}


{# The months of claims that a measure needs before its period. #}
{% macro history_months(measure) %}
    {{ return({'mips': 24, 'ohio': 15, 'abms': 12}[measure]) }}
{% endmacro %}


{# One row that says whether the claims cover the dates that a measure needs. #}
{% macro history_of(needed_start_date, needed_end_date) %}
    select
        {{ needed_start_date }} as needed_start_date,
        {{ needed_end_date }} as needed_end_date,
        dense_start_date,
        dense_end_date,
        coalesce(dense_start_date > {{ needed_start_date }} or dense_end_date < {{ needed_end_date }}, true) as has_short_history
    from {{ ref('int_input_period') }}
{% endmacro %}


{# True when any list that the measure reads is our reconstruction. #}
{% macro is_from_starter_lists(measure) -%}
    (
        select count(*) > 0
        from {{ ref('int_code_lists') }} as code_lists
        inner join {{ ref('int_' ~ measure ~ '_lists_in_use') }} as in_use on code_lists.list_name = in_use.list_name
        where code_lists.origin = 'model-labelled'
    )
{%- endmacro %}


{# The lists named outright, and those in the given (seed, column) pairs. #}
{% macro lists_named(names, seed_columns) %}
    select {{ respiratory_episodes.explode_text("'" ~ names | join('|') ~ "'") }} as list_name
    {%- for seed_name, column in seed_columns %}
    union
    select {{ column }} from {{ respiratory_episodes.configured(seed_name) }} where {{ column }} is not null
    {%- endfor %}
{% endmacro %}
