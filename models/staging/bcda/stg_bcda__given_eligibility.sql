-- A standard eligibility file beside the export, under Patient ids. Patient and Coverage fill in what it leaves blank
-- about a person, and the latest statuses where the file has none for anyone.
{{ config(enabled=format_is_on('bcda')) }}

{% set statuses = {
    'medicare_status_code': 'bene_mdcr_stus_cd', 'dual_status_code': 'bene_dual_stus_cd',
    'original_reason_entitlement_code': 'bene_mdcr_entlmt_rsn_cd',
} %}

with spans as (
    {{ read_input('eligibility', 'bcda') }}
),

latest_statuses as (
    select
        {% for status in statuses.values() %}
            max_by({{ status }}, first_day) filter (where {{ status }} is not null) as {{ status }},
        {% endfor %}
        person_id
    from {{ ref('stg_bcda__coverage_spans') }}
    group by person_id
)

select
    {{ columns_except('spans', statuses | list + ['person_id', 'birth_date', 'death_date', 'sex', 'payer_type']) }},
    {% for column, status in statuses.items() %}
        case
            when (select count(given.{{ column }}) from spans as given) > 0 then spans.{{ column }}
            else latest_statuses.{{ status }}
        end as {{ column }},
    {% endfor %}
    coalesce(merged_ids.person_id, spans.person_id) as person_id,
    coalesce(spans.birth_date, patients.birth_date) as birth_date,
    coalesce(spans.death_date, patients.death_date) as death_date,
    coalesce(spans.sex, spans.gender, patients.sex) as sex,
    coalesce(spans.payer_type, 'medicare') as payer_type
from spans
left join {{ ref('stg_bcda__merged_ids') }} as merged_ids on spans.person_id = merged_ids.patient_id
left join {{ ref('stg_bcda__patients') }} as patients
    on coalesce(merged_ids.person_id, spans.person_id) = patients.patient_id
left join latest_statuses on patients.patient_id = latest_statuses.person_id
