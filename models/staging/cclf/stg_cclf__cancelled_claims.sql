-- Parts A and B are debits and credits (Information Packet 5.2 and 5.3). Each cancellation removes one original or
-- adjustment with its key and payment, the earliest first, and whatever remains is final. The latest version is often
-- not the final one.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with claims as (
    select
        'institutional' as claim_kind, claim_key, natural_key, clm_adjsmt_type_cd, clm_efctv_dt, payment,
        concat('row ', source_row_number, ' of ', source_file) as place
    from {{ ref('stg_cclf__part_a_claims') }}
    union all
    select
        care_setting as claim_kind,
        claim_key,
        min(natural_key) as natural_key,
        min(clm_adjsmt_type_cd) as clm_adjsmt_type_cd,
        min(clm_efctv_dt) as clm_efctv_dt,
        sum({{ parsed_number('clm_line_cvrd_pd_amt', 'decimal(18, 2)') }}) as payment,
        concat('row ', min_by(source_row_number, clm_line_num), ' of ', min_by(source_file, clm_line_num)) as place
    from {{ ref('stg_cclf__part_b_rows') }}
    where is_latest
    group by care_setting, claim_key
),

versions as (
    select
        *,
        coalesce(try_cast(clm_adjsmt_type_cd as integer), 0) as adjustment_type,
        abs(coalesce(payment, 0)) as amount
    from claims
    where claim_key is not null
),

counted as (
    select
        *,
        count(case when adjustment_type = 1 then 1 end) over same_payment as cancellation_count,
        count(case when adjustment_type != 1 then 1 end) over same_payment as debit_count,
        row_number() over (
            partition by claim_kind, natural_key, amount, adjustment_type = 1
            order by {{ parsed_date('clm_efctv_dt') }} nulls first, adjustment_type, length(claim_key), claim_key
        ) as version_number
    from versions
    window same_payment as (partition by claim_kind, natural_key, amount)
)

select
    claim_kind,
    claim_key,
    amount,
    place,
    adjustment_type = 1 as is_cancellation,
    version_number > debit_count as lacks_partner
from counted
where version_number <= cancellation_count
