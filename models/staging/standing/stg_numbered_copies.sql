-- The suspect rows that are left when a file sent twice, and a claim under two data_source labels, count once. Each is
-- numbered among its copies. The label with most of the claim keeps the lines that labels share. Only the claims and
-- services of a repeated payment bear on it. Hashes may let in a row too many, which does no harm.
with suspects as (
    select
        suspects.*,
        count(*) over (partition by suspects.source_table, suspects.person_id, suspects.claim_id, suspects.data_source)
            as label_size
    from {{ ref('stg_suspect_rows') }} as suspects
    left join {{ ref('stg_resent_files') }} as resent
        on suspects.source_table = resent.source_table and suspects.source_file = resent.source_file
    where
        resent.source_file is null and (
            {% for column in ['claim_id', 'service'] %}
                hash(suspects.person_id, suspects.{{ column }}) in (
                    select hash(repeated.person_id, repeated.{{ column }})
                    from {{ ref('stg_repeated_payments') }} as repeated
                ){{ ' or' if not loop.last }}
            {% endfor %}
        )
),

labelled as (
    select
        suspect_key, source_table, person_id, claim_id, replaced_claim_id, claim_line_number, claim_status, paid_date,
        service, amount, content,
        dense_rank() over (partition by payment order by label_size desc, data_source asc nulls first) as label_rank,
        row_number() over (partition by content, data_source order by source_file, source_row_number) as copy_number,
        source_file != min(source_file) over (partition by content, data_source) as is_in_later_file
    from suspects
)

select * from labelled
where label_rank = 1
