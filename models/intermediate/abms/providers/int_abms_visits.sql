-- Section 7, step 1: clinicians' E&M lines that a diagnosis makes related. Those of one hospital stay
-- are one visit, which goes to the clinician who billed most of them, then the lowest NPI.
{{ config(enabled=measure_is_on('abms')) }}

with evaluations as (
    select
        service_lines.episode_id,
        service_lines.rendering_npi as npi,
        service_lines.admission_date
    from {{ ref('int_abms_service_lines') }} as service_lines
    inner join {{ ref('int_abms_population') }} as population on service_lines.episode_id = population.episode_id
    where
        service_lines.is_evaluation
        and service_lines.rule = 'related_diagnosis'
        and service_lines.care_setting = 'professional'
),

stay_clinicians as (
    select
        episode_id,
        npi,
        row_number() over (partition by episode_id, admission_date order by npi is null, count(*) desc, npi)
            as preference
    from evaluations
    where admission_date is not null
    group by episode_id, admission_date, npi
)

select episode_id, npi from evaluations
where admission_date is null
union all
select episode_id, npi from stay_clinicians
where preference = 1
