-- The cohort's medical lines, each tied to its claim. A claim id is unique only within a person and a source.
-- ABMS prices stays on everyone's, so with it the facility stay claims of other people come too.
with stay_claims as (
    select
        person_id,
        claim_id
    from {{ ref('stg_medical_claim_rows') }}
    where
        {{ measure_is_on('abms') }} and claim_type is distinct from 'professional' and (
            care_setting in ('inpatient', 'snf', 'irf', 'ltch')
            or drg_code is not null
            {% for kind in ['inpatient', 'snf'] %}
                or {{ in_list('bill_type_code', 'bill_type', 'bill_type_' ~ kind) }}
            {% endfor %}
            {% for kind in ['irf', 'snf', 'room_and_board'] %}
                or {{ in_list('revenue_center_code', 'revenue', 'revenue_' ~ kind) }}
            {% endfor %}
        )
    group by person_id, claim_id
)

select
    claim_lines.row_key,
    min(claim_lines.row_key) over same_claim as claim_key,
    count(*) over same_claim > 1 as is_one_of_several
from {{ ref('stg_medical_claim_lines') }} as claim_lines
left join {{ ref('int_cohort_people') }} as cohort on claim_lines.person_id = cohort.person_id
left join stay_claims on claim_lines.person_id = stay_claims.person_id and claim_lines.claim_id = stay_claims.claim_id
where cohort.person_id is not null or stay_claims.person_id is not null
window same_claim as (partition by claim_lines.person_id, claim_lines.data_source, claim_lines.claim_id)
