-- The files that add nothing: another holds every one of their rows. Of two that are alike, the first by name stays.
with contents as (
    select source_table, source_file, content, count(*) as row_count
    from {{ ref('stg_repeated_payments') }}
    group by source_table, source_file, content
),

file_sizes as (
    {% for table_name in claim_tables() %}
        select '{{ table_name }}' as source_table, source_file, count(*) as row_count
        from {{ ref('stg_' ~ table_name ~ '_rows') }}
        where rejection_reason is null
        group by source_file
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

shared_rows as (
    select
        contents.source_table,
        contents.source_file,
        others.source_file as other_file,
        sum(least(contents.row_count, others.row_count)) as row_count
    from contents
    inner join contents as others on contents.content = others.content and contents.source_file != others.source_file
    group by contents.source_table, contents.source_file, others.source_file
)

select distinct shared_rows.source_table, shared_rows.source_file
from shared_rows
inner join file_sizes as own_size
    on shared_rows.source_table = own_size.source_table and shared_rows.source_file = own_size.source_file
inner join file_sizes as other_size
    on shared_rows.source_table = other_size.source_table and shared_rows.other_file = other_size.source_file
where
    shared_rows.row_count = own_size.row_count
    and (other_size.row_count > own_size.row_count or shared_rows.other_file < shared_rows.source_file)
