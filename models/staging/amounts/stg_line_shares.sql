-- A claim's total is shared among its services, to the cent: by their own amounts where they have any, else by charges,
-- else evenly. A 0001 line gets no share, and goes if it held the total.
with claim_lines as (
    select
        facility_lines.*,
        {{ columns_except('totals', ['claim_key']) }},
        case
            when facility_lines.is_total_line then 0
            when sum(if(facility_lines.is_total_line, 0, facility_lines.charge_amount)) over same_claim > 0
                then facility_lines.charge_amount
            else 1
        end as other_weight
    from {{ ref('stg_facility_lines') }} as facility_lines
    inner join {{ ref('stg_shared_claims') }} as totals on facility_lines.claim_key = totals.claim_key
    window same_claim as (partition by facility_lines.claim_key)
),

weighted as (
    select
        {% for kind in amount_kinds() %}
            case when {{ kind }}_is_own and not is_total_line then coalesce({{ kind }}_amount, 0) else other_weight end
                as {{ kind }}_weight,
        {% endfor %}
        *
    from claim_lines
),

summed as (
    select
        {% for kind in amount_kinds() %}
            sum({{ kind }}_weight) over (partition by claim_key order by line_rank) as {{ kind }}_running,
            sum({{ kind }}_weight) over (partition by claim_key) as {{ kind }}_weights,
        {% endfor %}
        *
    from weighted
)

-- Rounding the running sum makes the parts add up to the cent.
select
    row_key,
    claim_key,
    {% for kind in amount_kinds() %}
        {% set rate = 'cast(' ~ kind ~ '_total as double) / ' ~ kind ~ '_weights' %}
        cast(case
            when is_total_line then null
            when {{ kind }}_total is null then {{ kind }}_amount
            else
                {{ to_cents(rate ~ ' * ' ~ kind ~ '_running') }}
                - {{ to_cents(rate ~ ' * (' ~ kind ~ '_running - ' ~ kind ~ '_weight)') }}
        end as decimal(18, 2)) as {{ kind }}_amount,
    {% endfor %}
    {{ row_dollars() }} as stated_dollars,
    is_total_line and has_total_line as is_claim_total
from summed
