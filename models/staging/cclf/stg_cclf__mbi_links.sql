-- Each previous MBI's successor in CCLF9 (Information Packet 5.1.1). The latest delivery wins, and an MBI that maps to
-- itself says nothing. Links that run in a circle are one person, whose MBI is the one that the newest link leads to.
-- depends_on: {{ ref('stg_cclf__file_counts') }}
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with recursive given as (
    {{ cclf_rows('9') }}
),

ranked as (
    select
        prvs_num as previous_mbi,
        crnt_num as next_mbi,
        row_number() over (
            order by
                delivery_date desc nulls last, {{ parsed_date('prvs_id_obslt_dt') }} desc nulls last,
                {{ parsed_date('prvs_id_efctv_dt') }} desc nulls last, source_file desc, source_row_number desc
        ) as age
    from given
    where prvs_num != crnt_num
),

links as (
    select previous_mbi, min_by(next_mbi, age) as next_mbi, min(age) as age from ranked
    group by previous_mbi
),

-- A walk ends where it began, or long after any real chain has.
walks as (
    select previous_mbi as first_mbi, next_mbi, age as last_age, age as least_age, 1 as step_count from links
    union all
    select
        walks.first_mbi, links.next_mbi, links.age as last_age, least(walks.least_age, links.age) as least_age,
        walks.step_count + 1 as step_count
    from walks
    inner join links on walks.next_mbi = links.previous_mbi
    where walks.next_mbi != walks.first_mbi and walks.step_count < 50
)

select
    links.previous_mbi,
    links.next_mbi,
    walks.first_mbi is not null as closes_circle
from links
left join walks
    on links.previous_mbi = walks.first_mbi and walks.first_mbi = walks.next_mbi and walks.last_age = walks.least_age
