-- Each file that a delivery's summary (CCLF0) lists, with the rows stated and found. A file that was cut or lost stops
-- the build, apart from files A and B, which no figure rests on. A delivery is known by its files' names, less their
-- number and time, or by their folder where the names have no date.
{{ config(
    enabled=format_is_on('cclf'), materialized='working_table',
    post_hook='{{ respiratory_episodes.stop_on_problems(this) }}'
) }}

{% set dated = "regexp_extract(upper(source_file), '([^/]*)ZC[0-9AB]([YR][0-9]{2}[._]D[0-9]{6})[^/]*$', %d)" %}

with files as (
    select
        source_file,
        row_count,
        file_kind,
        -- A file that input_exclude leaves alone has no kind.
        upper(coalesce(
            nullif(regexp_extract(file_kind, '^cclf_(.)$', 1), ''),
            regexp_extract(upper(source_file), '(?:ZC|CCLF)([0-9AB])[^/]*$', 1)
        )) as file_number,
        coalesce(nullif(concat({{ dated % 1 }}, {{ dated % 2 }}), ''), regexp_extract(source_file, '^(.*)/', 1))
            as delivery
    from {{ ref('stg_input_files') }}
    where row_count is not null or detail like '%input_exclude%'
),

summaries as (
    {{ read_input('cclf_0', 'cclf') }}
),

stated as (
    select
        files.source_file as summary_file,
        files.delivery,
        upper(right(summaries.file_number, 1)) as file_number,
        {{ parsed_number('summaries.total_records_count', 'bigint') }} as stated_count
    from summaries
    inner join files on summaries.source_file = files.source_file
    where {{ fits_pattern('upper(summaries.file_number)', '(CCLF)? *[1-9AB]') }}
),

-- A delivery that was sent again on the same day has two summaries.
compared as (
    select
        stated.*,
        files.source_file,
        files.row_count,
        bool_or(files.row_count = stated.stated_count) over (partition by files.source_file) as is_whole
    from stated
    left join files on stated.delivery = files.delivery and stated.file_number = files.file_number
)

select
    summary_file,
    file_number,
    source_file,
    stated_count,
    row_count,
    case
        when file_number in ('A', 'B') then null
        when not is_whole
            then concat(source_file, ' has ', row_count, ' rows, but ', summary_file, ' says ', stated_count)
        when source_file is null and stated_count > 0
            then concat('CCLF', file_number, ' is missing, but ', summary_file, ' says ', stated_count, ' rows')
    end || '. Download it again. If you changed the files on purpose, name the summary in input_exclude.' as problem
from compared

union all

select
    source_file as summary_file,
    file_number,
    source_file,
    null as stated_count,
    row_count,
    concat(source_file, ' is empty. Download it again, or name it in input_exclude.') as problem
from files
where file_kind = 'cclf_0' and row_count = 0
