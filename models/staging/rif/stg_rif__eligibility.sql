-- One span per beneficiary and month. The buy-in indicator is 1 or A for Part A, 2 or B for Part B, and 3 or C for
-- both. HMO indicator 4 is still fee for service. SSA state codes 54 and 56 to 62 are foreign.
{{ config(enabled=format_is_on('rif'), materialized='working_table') }}

with summaries as (
    {{ read_input('rif_beneficiary', 'rif') }}
),

slots as (
    select {{ explode_range(1, 12) }} as slot
),

person_months as (
    select
        summaries.*,
        {% for name, column in {
            'buy_in': 'mdcr_entlmt_buyin_{number}_ind', 'hmo': 'hmo_{number}_ind', 'part_d_contract': 'ptd_cntrct_{name}_id',
            'medicare_status_code': 'mdcr_stus_{name}_cd', 'dual_status_code': 'meta_dual_elgbl_stus_{name}_cd',
        }.items() %}
            case slots.slot
                {% for month in rif_months() %}
                    when {{ loop.index }} then summaries.{{ column.format(number=loop.index, name=month) }}
                {% endfor %}
            end as {{ name }},
        {% endfor %}
        make_date(try_cast(summaries.rfrnc_yr as integer), slots.slot, 1) as enrollment_start_date
    from summaries
    cross join slots
)

select
    source_file,
    source_row_number,
    bene_id as person_id,
    bene_birth_dt as birth_date,
    death_dt as death_date,
    bene_sex_ident_cd as sex,
    'medicare' as payer,
    'medicare' as payer_type,
    enrollment_start_date,
    last_day(enrollment_start_date) as enrollment_end_date,
    bene_entlmt_rsn_orig as original_reason_entitlement_code,
    medicare_status_code,
    dual_status_code,
    coalesce(buy_in in ('1', '3', 'A', 'C'), false) as part_a_flag,
    coalesce(buy_in in ('2', '3', 'B', 'C'), false) as part_b_flag,
    coalesce(buy_in != '0', false) as medical_benefit_flag,
    hmo not in ('0', '4') as part_c_flag,
    coalesce(part_d_contract not in ('0', 'N', '*'), false) as pharmacy_benefit_flag,
    coalesce(part_d_contract not in ('0', 'N', '*'), false) as part_d_flag,
    try_cast(state_code as integer) in (54, 56, 57, 58, 59, 60, 61, 62) as lives_abroad_flag
from person_months
