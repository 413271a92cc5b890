{# Rows that each measure contributes to the quality marts. #}

{# A measure's history as a check, under the measure's title. #}
{% macro history_check(measure, title) %}
    select
        'input' as stage,
        '{{ measure }}_history' as check_name,
        '{{ measure }}' as subject,
        cast({{ respiratory_episodes.day_count('dense_start_date', 'dense_end_date') }} as double) as value,
        has_short_history as is_warning,
        concat(
            '{{ title }} needs claims from ', needed_start_date, ' to ', needed_end_date,
            ', and the input covers ', coalesce(dense_start_date || ' to ' || dense_end_date, 'nothing'),
            case
                when has_short_history then '. Too little history: episodes and risk factors will be missed'
                else ''
            end,
            '.'
        ) as detail
    from {{ ref('int_' ~ measure ~ '_history') }}
{% endmacro %}


{# Rows of a funnel. Each step is (name, unit, what to count, from where). #}
{% macro funnel_steps(measure, steps) %}
    {%- for step, unit, counted, rows in steps %}
        select
            '{{ measure }}' as measure,
            {{ loop.index * 10 }} as step_number,
            '{{ step }}' as step,
            '{{ unit }}' as unit,
            count({{ counted }}) as step_count
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}


{# A funnel row per exclusion. `measure` is an expression. #}
{% macro funnel_exclusions(measure, step_number, exclusions) %}
    select {{ measure }} as measure, {{ step_number }}, 'excluded_' || exclusion, 'episodes', count(*)
    from {{ exclusions }}
    group by 1, 3
{% endmacro %}


{# Appends checks of the results. Each is (name, value, when to warn, what the value counts). #}
{% macro output_checks(rows, subject, title, checks) %}
    {%- for check_name, value, is_warning, finding in checks %}
        union all
        select
            'output', '{{ check_name }}', {{ subject }}, cast({{ value }} as double), {{ is_warning }},
            concat({{ title }}, ': ', {{ value }}, ' {{ finding }}.')
        from {{ rows }}
    {%- endfor %}
{% endmacro %}


{# Rows of rpt_input_acceptance. Each is (name, subject, value, when to warn, the text after the value, from where). #}
{% macro acceptance_rows(checks) %}
    {%- for check_name, subject, value, is_warning, finding, rows in checks %}
        select
            '{{ check_name }}' as check_name,
            {{ subject }} as subject,
            cast({{ value }} as double) as value,
            {{ is_warning }} as is_warning,
            concat({{ value }}, {{ finding }}) as detail
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}


{# A funnel row per payer type, for the people among `diagnosed` whom the measure leaves out for it. #}
{% macro funnel_payer_types(measure, funnel, step_number, diagnosed) %}
    select '{{ funnel }}' as measure, {{ step_number }}, concat('left_for_payer_type_', payer_types), 'people', count(*)
    from (
        select person_id, {{ respiratory_episodes.sorted_text_list('type_name') }} as payer_types
        from (
            select person_id, payer_type, {{ respiratory_episodes.quoted_label('payer_type') }} as type_name
            from {{ ref('int_enrolment_spans') }}
            where person_id in (select person_id from {{ diagnosed }})
        ) as spans
        group by person_id
        having not bool_or({{ respiratory_episodes.is_measure_payer(measure, 'payer_type') }})
    ) as left_out
    group by payer_types
{% endmacro %}
