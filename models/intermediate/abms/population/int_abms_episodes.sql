-- Section 1, step 1: diagnosed people with an asthma medication in the identification year, filled or, for a biologic,
-- administered. Age on that year's first day decides eligibility and enters the equations. Section 4: age a year
-- later decides only the stratum.
{{ config(enabled=measure_is_on('abms')) }}

with treatments as (
    select fills.person_id, fills.dispensing_date as treatment_date
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_drug_matches') }} as drug_matches on fills.drug_key = drug_matches.drug_key
    where drug_matches.list_name = 'abms_cohort_medication' and {{ was_dispensed('fills') }}
    union all
    select person_id, line_start_date as treatment_date
    from {{ ref('int_medical_claim_lines') }}
    where {{ in_list('hcpcs_code', 'hcpcs', 'abms_cohort_medication') }} and {{ has_happened() }}
),

treated_people as (
    select distinct treatments.person_id
    from treatments
    cross join {{ ref('int_abms_parameters') }} as parameters
    where treatments.treatment_date between parameters.identification_start_date and parameters.year_start_date - 1
)

select
    {{ stable_id(["'abms'", 'diagnosed.person_id', 'parameters.year_start_date']) }} as episode_id,
    diagnosed.person_id,
    people.sex,
    {{ age_on('people.birth_date', 'parameters.identification_start_date') }} as age,
    strata.age_stratum
from {{ ref('int_abms_diagnosed_people') }} as diagnosed
inner join treated_people on diagnosed.person_id = treated_people.person_id
cross join {{ ref('int_abms_parameters') }} as parameters
left join {{ ref('int_people') }} as people on diagnosed.person_id = people.person_id
left join {{ ref('abms_age_strata') }} as strata
    on
        {{ age_on('people.birth_date', 'parameters.year_start_date') }}
        between strata.min_age and coalesce(strata.max_age, 200)
