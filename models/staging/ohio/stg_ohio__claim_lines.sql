-- The claims extract, one row per detail line. The extract has no line numbers, so distinct lines are numbered in
-- the order of their contents. A header amount goes on the first paid line when no line has an amount of its own.
{{ config(enabled=format_is_on('ohio'), materialized='working_table') }}

-- A void that repeats a claim is numbered apart from it, so that its lines match those that they cancel.
{% set claim = 'member_id, internal_control_number, upper(left(header_paid_status, 1))' %}
{% set details = [
    'detail_from_date_of_service', 'detail_to_date_of_service', 'revenue_code', 'detail_procedure_code', 'modifier_1',
    'modifier_2', 'modifier_3', 'modifier_4', 'national_drug_code', 'rendering_provider_id', 'place_of_service',
    'detail_ffs_allowed_amount', 'detail_mcp_paid_amount', 'detail_tpl_amount',
] %}

with given as (
    {{ read_input('ohio_claims', 'ohio') }}
),

with_status as (
    select
        *,
        upper(claim_type) in ('P', 'Q', 'PHARMACY') as is_pharmacy,
        case
            {% for column in ['header_paid_status', 'detail_paid_status'] %}
                when upper({{ column }}) not in ('P', 'PAID')
                    then case upper({{ column }}) when 'D' then 'denied' when 'V' then 'void' else {{ column }} end
            {% endfor %}
            else 'paid'
        end as claim_status
    from given
),

numbered as (
    select
        *,
        dense_rank() over (
            partition by {{ claim }}
            order by claim_status != 'paid', try_cast(detail_line_number as integer), {{ details | join(', ') }}
        ) as line_rank
    from with_status
)

select
    *,
    {% for name, amount in {'allowed': 'ffs_allowed', 'paid': 'mcp_paid', 'third_party': 'tpl'}.items() %}
        -- A pharmacy claim's spend is its header amount (4.4), unless that is zero.
        case
            when
                header_{{ amount }}_amount is null or (
                    (not is_pharmacy or {{ fits_pattern('header_' ~ amount ~ '_amount', '[0.,$() +-]*') }})
                    and bool_or(not {{ fits_pattern('detail_' ~ amount ~ '_amount', '[0.,$() +-]*') }}) over whole_claim
                )
                then detail_{{ amount }}_amount
            when line_rank = 1 then header_{{ amount }}_amount
            else '0'
        end as {{ name }}_amount,
    {% endfor %}
    coalesce(detail_line_number, cast(line_rank as string)) as claim_line_number,
    case upper(ffs_or_mcp_indicator) when 'E' then '1' when 'F' then '0' else ffs_or_mcp_indicator end
        as managed_care_flag,
    case when upper(ffs_or_mcp_indicator) = 'F' then 'FFS' else mcp_id end as payer
from numbered
window whole_claim as (partition by {{ claim }})
