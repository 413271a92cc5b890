-- Whether each column's dates put the day first, and whether its numbers have a decimal comma. The column's own
-- values decide, else the file's other columns, else a variable: one that is set for one file must not misread
-- another. What could still be either is read as American, with a warning, unless any of the input is European.
{{ config(post_hook='{{ respiratory_episodes.stop_on_problems(this) }}') }}

{% set stated = {'month_first': 'false', 'day_first': 'true', 'point': 'false', 'comma': 'true'} %}

with column_evidence as (
    select
        source_table,
        source_file,
        column_name,
        value_kind,
        min(first_row) filter (where reading = 'american') as american_row,
        min(first_row) filter (where reading = 'european') as european_row,
        min(first_row) filter (where reading in ('likely_american', 'either', 'plain')) as unclear_row,
        bool_or(reading = 'either') as has_no_likely_reading,
        bool_and(reading = 'plain') as is_plain,
        case value_kind
            when 'date' then cast({{ stated.get(var('input_date_order', none), 'null') }} as boolean)
            else cast({{ stated.get(var('input_decimal_mark', none), 'null') }} as boolean)
        end as is_stated_european
    from {{ ref('stg_convention_evidence') }}
    group by source_table, source_file, column_name, value_kind
),

decided as (
    select
        *,
        count(european_row) over (partition by value_kind) > 0 as has_european_input,
        case
            when american_row is not null and european_row is not null then is_stated_european
            when american_row is not null or european_row is not null then american_row is null
            when count(american_row) over same_file = 0 and count(european_row) over same_file > 0 then true
            when count(american_row) over same_file > 0 and count(european_row) over same_file = 0 then false
            else is_stated_european
        end as is_european,
        concat(source_file, ', column ', column_name) as place,
        case value_kind
            when 'date' then 'the order of day and month. Set input_date_order to month_first or day_first'
            else 'the decimal mark. Set input_decimal_mark to point or comma'
        end as remedy
    from column_evidence
    window same_file as (partition by source_file, value_kind)
)

select
    source_table,
    source_file,
    column_name,
    is_european,
    case
        when is_european is null and not is_plain
            then concat(place, ' is read the American way, but row ', unclear_row, ' does not show ', remedy, '.')
    end as warning,
    case
        when is_stated_european is null and american_row is not null and european_row is not null
            then
                concat(
                    place, ': rows ', american_row, ' and ', european_row, ' disagree on ', remedy,
                    ', and rows written the other way will be rejected if they show it. ',
                    'Better, save the column in one form.'
                )
        when is_european is null and (has_european_input or has_no_likely_reading)
            then concat(place, ': row ', unclear_row, ' does not show ', remedy, '.')
    end as problem
from decided
