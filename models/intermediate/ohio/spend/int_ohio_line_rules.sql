-- 4.3: the first rule of the hierarchy that decides each line.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

with same_dates as (
    select
        episode_id,
        claim_key,
        from_date,
        to_date,
        bool_or(has_included_procedures) as has_included_procedures,
        bool_or(has_included_medications) as has_included_medications
    from {{ ref('int_ohio_placed_lines') }}
    where episode_window = 'post_trigger' and (has_included_procedures or has_included_medications)
    group by episode_id, claim_key, from_date, to_date
),

ruled as (
    select
        placed_lines.*,
        case
            when placed_lines.episode_window is null then 'not_within_window'
            when placed_lines.is_other_payer then 'other_payer'
            when placed_lines.claim_type = 'long_term_care' then 'long_term_care'
            when placed_lines.claim_type = 'professional' and placed_lines.has_excluded_transportation
                then 'transportation'
            when placed_lines.episode_window = 'trigger' then 'trigger_window'
            when stay_lines.rule is not null then stay_lines.rule
            when placed_lines.has_included_diagnoses then 'included_diagnosis'
            when placed_lines.has_included_procedures then 'included_procedure'
            when placed_lines.claim_type = 'outpatient' and same_dates.has_included_procedures
                then 'same_dates_as_included_procedure'
            when same_dates.has_included_medications then 'included_medication'
            else 'no_included_code'
        end as rule
    from {{ ref('int_ohio_placed_lines') }} as placed_lines
    left join {{ ref('int_ohio_stay_lines') }} as stay_lines
        on placed_lines.episode_id = stay_lines.episode_id and placed_lines.line_key = stay_lines.line_key
    left join same_dates
        on
            placed_lines.episode_id = same_dates.episode_id
            and placed_lines.claim_key = same_dates.claim_key
            and placed_lines.from_date = same_dates.from_date
            and placed_lines.to_date = same_dates.to_date
)

select
    *,
    rule in (
        'trigger_window', 'included_hospitalization', 'included_diagnosis', 'included_procedure',
        'same_dates_as_included_procedure', 'included_medication'
    ) as is_included
from ruled
