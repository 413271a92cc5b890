-- Every item of every ExplanationOfBenefit, with its person and its kind of claim. Claim types 1 to 4 are Part D's.
{{ config(enabled=format_is_on('bcda')) }}

with items as (
    {{ bcda_rows('bcda_claim') }}
)

select
    items.*,
    coalesce(merged_ids.person_id, items.patient_id) as person_id,
    coalesce(items.clm_uniq_id, items.resource_id) as claim_id,
    case
        when items.claim_use != 'claim' then 'undetermined'
        when items.eob_type = 'PDE' or try_cast(items.clm_type_cd as integer) between 1 and 4 then 'pharmacy'
        when items.eob_type in ('CARRIER', 'DME') or items.clm_type_cd in ('71', '72', '81', '82') then 'professional'
        when
            items.eob_type in ('INPATIENT', 'OUTPATIENT', 'SNF', 'HHA', 'HOSPICE')
            or items.clm_type_cd in ('10', '20', '30', '40', '50', '60', '61', '62', '63', '64')
            then 'institutional'
        else 'undetermined'
    end as claim_type
from items
left join {{ ref('stg_bcda__merged_ids') }} as merged_ids on items.patient_id = merged_ids.patient_id
