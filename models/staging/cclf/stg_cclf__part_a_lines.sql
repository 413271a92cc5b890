-- Every delivery of each revenue line (CCLF2), and what it was paid. A claim costs its header's payment (Information
-- Packet 3.5). Where the lines do not add up to that, the header is a total line, 0001, which the intake shares among
-- them. A header without lines is its own line.
{{ config(enabled=format_is_on('cclf')) }}

{% set line_columns = [
    'clm_line_from_dt', 'clm_line_thru_dt', 'clm_line_instnl_rev_ctr_dt', 'clm_line_hcpcs_cd', 'clm_line_srvc_unit_qty',
    'hcpcs_1_mdfr_cd', 'hcpcs_2_mdfr_cd', 'hcpcs_3_mdfr_cd', 'hcpcs_4_mdfr_cd', 'hcpcs_5_mdfr_cd',
] %}

with given as (
    {{ with_current_mbi(cclf_rows('2')) }}
),

delivered as (
    {{ with_redeliveries('given', '2', 'claim_key, try_cast(clm_line_num as integer)') }}
),

claim_lines as (
    select
        *,
        -- The feed's own total line would count the claim twice.
        case when coalesce(try_cast(clm_line_prod_rev_ctr_cd as integer), 0) != 1 then clm_line_cvrd_pd_amt end
            as line_payment
    from delivered
),

line_sums as (
    select
        claim_key,
        coalesce(sum({{ parsed_number('line_payment', 'decimal(18, 2)') }}), 0) as payment,
        max(try_cast(clm_line_num as integer)) as last_line_number
    from claim_lines
    where is_latest
    group by claim_key
),

claims as (
    select
        claims.*,
        line_sums.last_line_number,
        coalesce(line_sums.payment = claims.payment, false) as adds_up
    from {{ ref('stg_cclf__part_a_claims') }} as claims
    left join line_sums on claims.claim_key = line_sums.claim_key
)

select
    claim_lines.source_file, claim_lines.source_row_number, claim_lines.claim_key, claim_lines.cur_clm_uniq_id,
    claim_lines.person_id, claim_lines.clm_line_num, claim_lines.clm_line_prod_rev_ctr_cd, claim_lines.is_outdated,
    {% for column in line_columns %}
        claim_lines.{{ column }},
    {% endfor %}
    claim_lines.line_payment,
    not claims.adds_up as is_only_a_weight
from claim_lines
left join claims on claim_lines.claim_key = claims.claim_key

union all

select
    source_file, source_row_number, claim_key, cur_clm_uniq_id, person_id,
    cast(coalesce(last_line_number, 0) + 1 as string) as clm_line_num,
    case when last_line_number is not null then '0001' end as clm_line_prod_rev_ctr_cd,
    false as is_outdated,
    {% for column in line_columns %}
        null as {{ column }},
    {% endfor %}
    clm_pmt_amt as line_payment,
    false as is_only_a_weight
from claims
where not adds_up
