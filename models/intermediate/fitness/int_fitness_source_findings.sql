-- What the source cannot give. MIPS has strata without Part D, so it can do without drug costs. Ohio's spend cannot,
-- and ABMS's only where a drug has a price from elsewhere.
with fills as (
    select people.measure, people.segment, fills.has_cost, count(*) as row_count, 0 as dollars
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_fitness_people') }} as people on fills.person_id = people.person_id
    where people.measure != 'abms' and people.is_in_measure and {{ is_recent('fills.dispensing_date') }}
    group by people.measure, people.segment, fills.has_cost
    {% if measure_is_on('abms') %}
        union all
        select
            'abms' as measure, '' as segment, has_cost or price_source in ('user', 'derived') as has_cost,
            1 as row_count, 0 as dollars
        from {{ ref('int_abms_fill_lines') }}
        where {{ is_related_rule('rule') }}
    {% endif %}
),

spans as (
    select measures.measure, '' as segment, spans.is_assumed, count(*) as row_count, 0 as dollars
    from {{ ref('stg_eligibility_rows') }} as spans
    cross join {{ built_measures() }} as measures
    group by measures.measure, spans.is_assumed
)

{{ fault_shares('fills', [('missing_drug_cost', 'fills', 'true', 'not has_cost')]) }}

union all

{{ fault_shares('spans', [('assumed_enrolment', 'enrolment spans', 'true', 'is_assumed')]) }}

{% if format_is_on('cclf') %}
    union all

    select
        measures.measure,
        'missing_months' as check_name,
        floor(gaps.value / 30.4 - 0.5) as value,
        1 as row_count,
        concat('No CCLF delivery follows that of ', gaps.subject, ' for ', cast(gaps.value as integer), ' days')
            as figure
    from {{ ref('stg_cclf__checks') }} as gaps
    cross join {{ built_measures() }} as measures
    where gaps.check_name = 'cclf_missing_delivery'
{% endif %}
