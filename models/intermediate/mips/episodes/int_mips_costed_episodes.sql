-- 4.3: the episodes that end in the measurement year, and those still open at the last claim date. A piece under
-- 365 days reaches back to make up a year, and is assigned only its own days. 4.4: the TIN that billed the trigger
-- event has the episode.
{{ config(enabled=measure_is_on('mips')) }}

with episodes as (
    select
        pieces.*,
        input_period.as_of_date,
        least(pieces.piece_start_date, pieces.piece_end_date - 364) as episode_start_date,
        year(pieces.piece_end_date) = {{ measurement_year() }} as is_in_year,
        -- The piece that holds the next day. On 31 December that is one with no assigned day so far.
        input_period.as_of_date + 1 between pieces.piece_start_date and pieces.piece_end_date
        and pieces.window_start_date <= input_period.as_of_date as is_open
    from {{ ref('int_mips_window_pieces') }} as pieces
    cross join {{ ref('int_input_period') }} as input_period
)

select
    {{ stable_id([measure_key("'mips'"), 'person_id', 'tin', 'episode_start_date', 'piece_end_date']) }} as episode_id,
    person_id,
    tin,
    window_start_date,
    window_end_date,
    episode_start_date,
    piece_end_date as episode_end_date,
    piece_start_date as assigned_start_date,
    {{ day_count('episode_start_date', 'piece_end_date') }} as episode_days,
    {{ day_count('piece_start_date', 'piece_end_date') }} as assigned_days,
    case
        when episode_start_date < piece_start_date then 'overlapping_remainder'
        when piece_start_date > window_start_date then 'continuing_year'
        when piece_end_date > piece_start_date + 364 then 'extended_first'
        else 'first_year'
    end as episode_kind,
    is_in_year,
    is_open,
    as_of_date
from episodes
where is_in_year or is_open
