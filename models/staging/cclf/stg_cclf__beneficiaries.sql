-- CCLF8 is a monthly snapshot. Facts about a person come from the latest that has them. A status holds from the month
-- of its delivery to that of the next change, and the first one holds for all the time before.
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

{% set statuses = ['bene_mdcr_stus_cd', 'bene_dual_stus_cd', 'bene_entlmt_buyin_ind'] %}

with given as (
    {{ with_current_mbi(cclf_rows('8')) }}
),

snapshots as (
    select
        source_file,
        source_row_number,
        person_id,
        {{ statuses | join(', ') }},
        {{ joined_key(statuses) }} as status,
        cast(date_trunc('month', delivery_date) as date) as delivery_month,
        {% for name, value in {
            'birth_date': real_date_text('bene_dob'), 'sex': 'bene_sex_cd', 'entitlement_reason': 'bene_orgnl_entlmt_rsn_cd',
            'part_a_date': real_date_text('bene_part_a_enrlmt_bgn_dt'), 'part_b_date': real_date_text('bene_part_b_enrlmt_bgn_dt'),
        }.items() %}
            {{ value }} as {{ name }},
        {% endfor %}
        {{ real_date_text('bene_death_dt') }} as death_date,
        delivery_date,
        rank() over (partition by person_id order by delivery_date desc nulls last) = 1 as is_latest,
        row_number() over (partition by person_id order by {{ latest_delivery_first() }}) as age,
        -- A person has a row for each hospice stay.
        row_number() over (
            partition by person_id, date_trunc('month', delivery_date) order by {{ latest_delivery_first() }}
        ) as age_in_month
    from given
),

people as (
    select
        person_id,
        {% for name in ['birth_date', 'sex', 'entitlement_reason', 'part_a_date', 'part_b_date'] %}
            min_by({{ name }}, age) filter (where {{ name }} is not null) as {{ name }},
        {% endfor %}
        -- A death that was reported in error is taken back.
        min_by(death_date, age) filter (where death_date is not null and is_latest) as death_date,
        max(delivery_date) as last_delivery_date
    from snapshots
    group by person_id
),

months as (
    select
        *,
        lag(status) over (partition by person_id order by age desc) as status_before
    from snapshots
    where age_in_month = 1 or person_id is null
)

select
    months.source_file,
    months.source_row_number,
    months.person_id,
    {{ columns_except('people', ['person_id']) }},
    {% for column in statuses %}
        months.{{ column }},
    {% endfor %}
    case when months.status_before is not null then months.delivery_month end as status_start_date,
    lead(months.delivery_month) over (partition by months.person_id order by months.age desc) - 1 as status_end_date
from months
left join people on months.person_id = people.person_id
where months.status is distinct from months.status_before or months.person_id is null
