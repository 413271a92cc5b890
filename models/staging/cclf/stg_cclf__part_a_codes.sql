-- Each institutional claim's diagnoses (CCLF4) and procedures (CCLF3) in order, each once. The header's principal
-- diagnosis comes first, and external causes, which are numbered apart, last.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

with diagnoses as (
    {{ cclf_rows('4') }}
),

procedures as (
    {{ cclf_rows('3') }}
),

delivered as (
    {% for kind, rows, code, series in [
        ('diagnosis', 'diagnoses', 'clm_dgns_cd', "coalesce(clm_prod_type_cd, '')"), ('procedure', 'procedures', 'clm_prcdr_cd', "''"),
    ] %}
        select
            '{{ kind }}' as code_kind,
            claim_key,
            {{ code }} as code,
            coalesce(try_cast(clm_val_sqnc_num as integer), 99)
            + case when {{ series }} in ('E', '1') then 100 else 0 end as sequence_number,
            rank() over (
                partition by claim_key, {{ series }}, try_cast(clm_val_sqnc_num as integer)
                order by delivery_date desc nulls last, source_file desc
            ) as delivery_rank
        from {{ rows }}
        union all
    {% endfor %}
    select 'diagnosis' as code_kind, claim_key, prncpl_dgns_cd as code, -1 as sequence_number, 1 as delivery_rank
    from {{ ref('stg_cclf__part_a_claims') }}
),

codes as (
    select
        code_kind,
        claim_key,
        code,
        row_number() over (partition by code_kind, claim_key order by min(sequence_number), code) as code_number
    from delivered
    where delivery_rank = 1 and code is not null
    group by code_kind, claim_key, code
)

select
    {% for kind, count in [('diagnosis', 28), ('procedure', 25)] %}
        {% for number in range(1, count + 1) %}
            max(case when code_kind = '{{ kind }}' and code_number = {{ number }} then code end)
                as {{ kind }}_code_{{ number }},
        {% endfor %}
    {% endfor %}
    claim_key
from codes
group by claim_key
