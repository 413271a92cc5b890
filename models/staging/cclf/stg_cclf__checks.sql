-- What the feed's own rules decided, and what they could not.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with given_reductions as (
    {{ cclf_rows('a') }}
),

-- File A may have several rows for a claim.
reductions as (
    select claim_key, max(abs({{ parsed_number('clm_pbp_rdctn_amt', 'decimal(18, 2)') }})) as amount
    from given_reductions
    where
        not exists (
            select 1 from {{ ref('stg_cclf__cancelled_claims') }} as cancelled
            where cancelled.claim_kind = 'institutional' and cancelled.claim_key = given_reductions.claim_key
        )
    group by claim_key
),

deliveries as (
    select delivery_date, lag(delivery_date) over (order by delivery_date) as date_before
    from {{ ref('stg_cclf__deliveries') }}
    where delivery_date is not null
    group by delivery_date
),

leavers as (
    select distinct person_id from {{ ref('stg_cclf__beneficiaries') }}
    where
        death_date is null
        and last_delivery_date < {{ period_end() }}
        and last_delivery_date + 31 < (
            select max(everyone.last_delivery_date) from {{ ref('stg_cclf__beneficiaries') }} as everyone
        )
        and not exists (select 1 from {{ ref('stg_cclf__given_eligibility') }})
)

{{ acceptance_rows([
    ('cclf_counted_files', "'input'", 'count(row_count)', 'false', "' files were checked against their summary, CCLF0.'",
        ref('stg_cclf__file_counts')),
    ('cclf_unused_file_counts', "concat(summary_file, ' ', file_number)", 'coalesce(max(row_count), 0)', 'true',
        "' rows of CCLF', file_number, ' were found, but ', summary_file, ' says ', max(stated_count), '. No cost rests on that file.'",
        ref('stg_cclf__file_counts') ~ " where file_number in ('A', 'B') group by summary_file, file_number"
        ~ ' having not bool_or(coalesce(row_count, 0) = stated_count)'),
    ('cclf_missing_delivery', 'cast(date_before as string)', days_between('date_before', 'delivery_date'), 'true',
        "' days pass between the deliveries of ', date_before, ' and ', delivery_date, '. If a month is missing, so are its claims and cancellations.'",
        'deliveries where ' ~ days_between('date_before', 'delivery_date') ~ ' > 50'),
    ('cclf_changed_mbis', "'input'", 'count(*)', 'false', "' previous MBIs give way to the current one.'",
        ref('stg_cclf__current_mbis')),
    ('cclf_circular_mbis', "'input'", 'count(*)', 'true',
        "' chains of MBIs in CCLF9 run in a circle. Each is one person, under the MBI that its newest link leads to.'",
        ref('stg_cclf__mbi_links') ~ ' where closes_circle having count(*) > 0'),
    ('cclf_cancelled_claims', "'input'", 'count(*)', 'false', "' claims are cancelled, and set aside with their cancellations.'",
        ref('stg_cclf__cancelled_claims') ~ ' where not is_cancellation'),
    ('cclf_lone_cancellations', "'input'", 'count(*)', 'true',
        "' cancellations, of $', sum(amount), ', match no claim with their key and payment, and cancel nothing. '"
        ~ ", 'Check that no month is missing. One is ', min(place), '.'",
        ref('stg_cclf__cancelled_claims') ~ ' where lacks_partner having count(*) > 0'),
    ('cclf_claims_without_lines', "'input'", 'count(*)', 'true',
        "' institutional claims have no lines in CCLF2. They cost their payment, but no rule can see their services.'",
        ref('stg_cclf__medical_claim') ~ " where claim_type = 'institutional' and claim_status = 'paid' and claim_line_number = '1'"
        ~ ' and revenue_center_code is null and hcpcs_code is null having count(*) > 0'),
    ('cclf_payment_reductions', "'input'", 'count(*)', 'true',
        "' institutional claims were paid $', sum(amount), ' less because the ACO is paid by population. They cost only what was paid.'",
        'reductions where amount > 0 having count(*) > 0'),
    ('cclf_people_who_left', "'input'", 'count(*)', 'true',
        "' living people drop out of CCLF8 before the period ends. They count as enrolled though their claims stop, so their '"
        ~ ", 'costs are too low. Add an eligibility file.'", 'leavers having count(*) > 0'),
]) }}
