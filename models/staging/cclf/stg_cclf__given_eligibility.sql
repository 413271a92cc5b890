-- A standard eligibility file beside the feed, under current MBIs. CCLF8 fills in what it leaves blank about a person,
-- and the latest status where the file has none for anyone.
{{ config(enabled=format_is_on('cclf')) }}

{% set facts = {
    'birth_date': 'birth_date', 'death_date': 'death_date', 'original_reason_entitlement_code': 'entitlement_reason',
} %}
{% set statuses = {'medicare_status_code': 'bene_mdcr_stus_cd', 'dual_status_code': 'bene_dual_stus_cd'} %}

with spans as (
    {{ with_current_mbi(read_input('eligibility', 'cclf'), 'person_id') }}
)

select
    {{ columns_except('spans', facts | list + statuses | list + ['sex', 'payer_type', 'part_d_flag']) }},
    {% for column, fact in facts.items() %}
        coalesce(spans.{{ column }}, people.{{ fact }}) as {{ column }},
    {% endfor %}
    {% for column, status in statuses.items() %}
        case
            when (select count(given.{{ column }}) from spans as given) > 0 then spans.{{ column }}
            else people.{{ status }}
        end as {{ column }},
    {% endfor %}
    coalesce(spans.sex, spans.gender, people.sex) as sex,
    -- Even a feed without fills gives no drug costs.
    '0' as part_d_flag,
    coalesce(spans.payer_type, 'medicare') as payer_type
from spans
left join {{ ref('stg_cclf__beneficiaries') }} as people
    on spans.person_id = people.person_id and people.status_end_date is null
