-- Each person's time, cut wherever a part starts or ends, with the parts that hold. Days without any have no row.
{{ config(enabled=format_is_on('bcda')) }}

with coverage as (
    select
        *,
        row_number() over (partition by person_id order by {{ bcda_latest_first() }}) as recency
    from {{ ref('stg_bcda__coverage') }}
    where format_fault is null
),

changes as (
    select person_id, first_day from coverage
    union
    select person_id, last_day + 1 as first_day from coverage
    where year(last_day) < 9999
),

spans as (
    select
        person_id,
        first_day,
        lead(first_day) over (partition by person_id order by first_day) - 1 as last_day
    from changes
)

select
    spans.person_id,
    spans.first_day,
    spans.last_day,
    {% for part in 'abcd' %}
        bool_or(coverage.part = '{{ part }}') as has_part_{{ part }},
    {% endfor %}
    {% for code in ['bene_mdcr_stus_cd', 'bene_mdcr_entlmt_rsn_cd', 'bene_dual_stus_cd'] %}
        min_by(coverage.{{ code }}, coverage.recency) filter (where coverage.{{ code }} is not null) as {{ code }},
    {% endfor %}
    min_by(coverage.source_file, coverage.recency) as source_file,
    min_by(coverage.source_row_number, coverage.recency) as source_row_number
from spans
inner join coverage
    on spans.person_id = coverage.person_id and spans.first_day between coverage.first_day and coverage.last_day
group by spans.person_id, spans.first_day, spans.last_day
