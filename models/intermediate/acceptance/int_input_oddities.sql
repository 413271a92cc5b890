-- Counts of what was kept but may mislead. Claim-level counts are over the claims layer.
with shared_ids as (
    select claim_id from {{ ref('int_medical_claims') }}
    group by claim_id
    having count(*) > 1
),

repeated_lines as (
    {% for kind, claim in {'medical': 'claim_key', 'pharmacy': 'person_id, data_source, claim_id'}.items() %}
        select count(*) as line_count
        from {{ ref('int_' ~ kind ~ '_claim_lines') }}
        where standardized_amount > 0
        group by {{ claim }}, claim_line_number
        having count(*) > 1
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

{% for check_name, counted, rows, is_warning, finding in [
    ('unmatched_negative_lines', 'max(row_count)', ref('int_input_presence') ~ " where data_element = 'negative_amount'",
        true, 'negative lines match no line to reverse. They are kept, but outside a stay only Ohio subtracts them'),
    ('lines_billed_twice', 'sum(line_count)', 'repeated_lines', true,
        'paid lines share their claim id and line number with a different line. All are kept; mark any replaced'),
    ('shared_claim_ids', 'count(*)', 'shared_ids', false,
        'claim ids are used by several people or sources, and count as separate claims'),
    ('conflicting_headers', 'count(*)', ref('int_medical_claims') ~ ' where has_conflicting_header', false,
        'claims have lines that disagree on a header value'),
    ('people_without_enrolment', 'count(*)',
        ref('int_cohort_people') ~ ' as cohort anti join ' ~ ref('int_people') ~ ' as people using (person_id)',
        true, 'people in the cohort have no enrolment row'),
    ('unclear_birth_dates', 'count(*)', ref('int_people') ~ ' where birth_date is null or has_conflicting_birth_dates',
        true, 'people have no birth date, or several'),
    ('conflicting_providers', 'count(*)', ref('int_providers') ~ ' where has_conflict', true,
        'providers have directory rows that disagree on type, state or base rate. The lowest value stands'),
] %}
    select
        '{{ check_name }}' as check_name,
        'input' as subject,
        cast(coalesce({{ counted }}, 0) as double) as value,
        {{ is_warning }} and coalesce({{ counted }}, 0) > 0 as is_warning,
        concat(coalesce({{ counted }}, 0), ' {{ finding }}.') as detail
    from {{ rows }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
