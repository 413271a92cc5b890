-- 4.4, check 2: clinicians with condition-related prescriptions for two patients and on two dates, in the
-- measurement year or the year before. Patients without an episode count too.
{{ config(enabled=measure_is_on('mips')) }}

with prescriptions as (
    select distinct
        prescribing_provider_npi as npi,
        person_id,
        dispensing_date
    from {{ ref('stg_pharmacy_claim_lines') }}
    where
        dispensing_date between date '{{ measurement_year() - 1 }}-01-01' and date '{{ measurement_year() }}-12-31'
        and prescribing_provider_npi is not null
        and {{ drug_key() }} in (
            select drug_matches.drug_key from {{ ref('int_drug_matches') }} as drug_matches
            where drug_matches.list_name = 'mips_condition_drug'
        )
)

select prescriptions.npi
from prescriptions
cross join {{ ref('int_mips_parameters') }} as parameters
left join {{ ref('int_mips_other_payer_people') }} as left_out on prescriptions.person_id = left_out.person_id
where left_out.person_id is null
group by prescriptions.npi, parameters.prescribing_minimum
having
    least(count(distinct prescriptions.person_id), count(distinct prescriptions.dispensing_date))
    >= parameters.prescribing_minimum
