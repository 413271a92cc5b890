-- The last calendar year that the claims cover to its end, and whether each measure has the people and the history
-- for it, by the verdict's own limits. `episodes run` chooses from this. It reads neither `measures` nor the year.
with limits as (
    select * from {{ ref('fitness_checks') }}
),

claims as (
    select
        input_period.dense_start_date,
        input_period.as_of_date,
        year(input_period.as_of_date + cast(limits.caution_beyond as integer) + 1) - 1 as last_complete_year
    from {{ ref('int_input_period') }} as input_period
    inner join limits on limits.check_name = 'period_end'
),

payer_types as (
    select payer_type, {{ quoted_label('payer_type') }} as type_name
    from (select distinct payer_type from {{ ref('int_enrolment_spans') }}) as found
),

needs as (
    {% for measure in measure_names() %}
        select
            '{{ measure }}' as measure,
            {{ history_months(measure) }} as history_months,
            {{ 'count(*) > 0' if measure == 'abms' else 'bool_or(' ~ is_measure_payer(measure, 'payer_type') ~ ')' }}
                as has_people,
            {{ text_literal('' if measure == 'abms' else var(measure ~ '_payer_types') | join(' or ')) }}
                as payer_types,
            {{ sorted_text_list('type_name') }} as found_payer_types
        from payer_types
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

select
    needs.measure,
    claims.*,
    case
        when not coalesce(needs.has_people, false)
            then concat(
                'nobody is enrolled', coalesce(' with payer type ' || nullif(needs.payer_types, ''), ''),
                coalesce(' (found: ' || needs.found_payer_types || ')', '')
            )
    end as lack_of_people,
    case
        when
            {{ month_number('claims.dense_start_date') }} - (claims.last_complete_year * 12 - needs.history_months)
            > limits.unfit_beyond
            then concat(
                'it needs ', needs.history_months, ' months of claims before ', claims.last_complete_year,
                ', and they begin in ', left(cast(claims.dense_start_date as string), 7)
            )
    end as lack_of_history
from needs
cross join claims
inner join limits on limits.check_name = 'history' and contains(limits.measures, needs.measure)
