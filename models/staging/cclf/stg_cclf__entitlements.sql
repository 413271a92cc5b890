-- Enrolment as far as the feed shows it: each part from its entitlement date to the month of death, and for as long as
-- the buy-in indicator does not deny it (1 or A is Part A alone, 2 or B Part B alone, and 0 neither).
{{ config(enabled=format_is_on('cclf')) }}

with statuses as (
    select
        *,
        {{ parsed_date('part_a_date') }} as part_a_start,
        {{ parsed_date('part_b_date') }} as part_b_start,
        least(status_end_date, last_day({{ parsed_date('death_date') }})) as end_date,
        -- Someone who has died is no longer entitled, which says nothing of the time before.
        case when bene_entlmt_buyin_ind != '0' or death_date is null then bene_entlmt_buyin_ind end as buy_in
    from {{ ref('stg_cclf__beneficiaries') }}
),

periods as (
    select
        *,
        least(part_a_start, part_b_start) as first_date,
        nullif(greatest(part_a_start, part_b_start), least(part_a_start, part_b_start)) - 1 as last_date
    from statuses
    union all
    select
        *,
        greatest(part_a_start, part_b_start) as first_date,
        null as last_date
    from statuses
    where part_a_start != part_b_start
),

spans as (
    select
        *,
        case when first_date is not null then greatest(first_date, status_start_date) end as span_start_date,
        least(last_date, end_date) as span_end_date,
        coalesce(part_a_start <= first_date, false) and coalesce(buy_in not in ('0', '2', 'B'), true) as has_part_a,
        coalesce(part_b_start <= first_date, false) and coalesce(buy_in not in ('0', '1', 'A'), true) as has_part_b
    from periods
)

select
    source_file,
    source_row_number,
    case when first_date is null then 'CCLF8 gives no date of entitlement to Part A or B' end as format_fault,
    person_id,
    birth_date,
    death_date,
    sex,
    span_start_date as enrollment_start_date,
    span_end_date as enrollment_end_date,
    entitlement_reason as original_reason_entitlement_code,
    bene_mdcr_stus_cd as medicare_status_code,
    bene_dual_stus_cd as dual_status_code,
    has_part_a as part_a_flag,
    has_part_b as part_b_flag,
    has_part_a or has_part_b as medical_benefit_flag,
    true as assumed_enrollment_flag,
    'medicare' as payer,
    'medicare' as payer_type
from spans
where coalesce(span_start_date <= span_end_date, true)
