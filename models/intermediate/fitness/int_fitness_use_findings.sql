-- Claims that came to nothing, and people whose medical claims never came: nearly everyone who fills a prescription has
-- seen someone.
with fates as (
    select
        measures.measure,
        '' as segment,
        reconciliation.source_table,
        reconciliation.fate in ('denied', 'pending', 'void', 'dental', 'crossover') as is_unused,
        reconciliation.row_count,
        0 as dollars
    from {{ ref('rpt_spend_reconciliation') }} as reconciliation
    cross join {{ built_measures() }} as measures
),

drug_takers as (
    select distinct person_id from {{ ref('stg_pharmacy_claim_lines') }}
),

patients as (
    select distinct person_id from {{ ref('stg_medical_claim_rows') }}
),

judged as (
    select drug_takers.person_id, patients.person_id is not null as has_medical_claim
    from drug_takers
    left join patients on drug_takers.person_id = patients.person_id
),

{% for measure in measure_names() if measure_is_on(measure) and measure != 'abms' %}
    {{ measure }}_left_out as (
        {{ other_payer_people(measure) }}
    ),
{% endfor %}

people as (
    {% for measure in measure_names() if measure_is_on(measure) %}
        select '{{ measure }}' as measure, '' as segment, judged.has_medical_claim, count(*) as row_count, 0 as dollars
        from judged
        {% if measure != 'abms' %}
            left join {{ measure }}_left_out as left_out on judged.person_id = left_out.person_id
            where left_out.person_id is null
        {% endif %}
        group by judged.has_medical_claim
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

{{ fault_shares('fates', [('unused_rows', "concat(source_table, ' rows')", 'true', 'is_unused')]) }}

union all

{{ fault_shares('people', [('missing_medical_claims', 'people with a fill', 'true', 'not has_medical_claim')]) }}
