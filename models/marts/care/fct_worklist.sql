select
    patients.episode_id,
    gaps.reason,
    patients.program,
    patients.provider_id,
    patients.payer,
    patients.person_id,
    patients.as_of_date,
    patients.projected_end_date,
    cast(gaps.event_count as integer) as event_count,
    gaps.last_event_date,
    gaps.detail
from {{ ref('int_open_patients') }} as patients
inner join {{ ref('int_care_gaps') }} as gaps on patients.person_id = gaps.person_id
