-- 4.5: an SNF stay counts when its qualifying inpatient stay is assigned. Where the claim names none, that is the
-- latest discharge in the 30 days before. Each claim counts for its paid days inside the window and the cap.
{{ config(enabled=measure_is_on('mips')) }}

with episode_stays as (
    select * from {{ ref('int_mips_episode_stays') }}
),

qualified as (
    select
        snf_stays.episode_id,
        snf_stays.stay_key,
        snf_stays.episode_end_date,
        coalesce(snf_stays.qualifying_stay_end_date, max(inpatient_stays.discharge_date)) as qualifying_date
    from episode_stays as snf_stays
    cross join {{ ref('int_mips_parameters') }} as parameters
    left join episode_stays as inpatient_stays
        on
            snf_stays.episode_id = inpatient_stays.episode_id
            and inpatient_stays.care_setting = 'inpatient'
            and inpatient_stays.discharge_date
            between snf_stays.admission_date - parameters.snf_link_days and snf_stays.admission_date
    where snf_stays.care_setting = 'snf' and snf_stays.begins_in_window
    group by snf_stays.episode_id, snf_stays.stay_key, snf_stays.episode_end_date, snf_stays.qualifying_stay_end_date
)

select
    qualified.episode_id,
    qualified.stay_key,
    claims.claim_key,
    cast(greatest(
        {{ day_count('claims.first_paid_date', 'least(claims.last_counted_date, qualified.episode_end_date)') }}, 0
    ) as double) / {{ day_count('claims.first_paid_date', 'claims.last_paid_date') }} as assigned_share
from qualified
inner join {{ ref('int_mips_snf_claims') }} as claims on qualified.stay_key = claims.stay_key
where exists (
    select 1 from episode_stays
    where
        episode_stays.episode_id = qualified.episode_id
        and episode_stays.discharge_date = qualified.qualifying_date
        and episode_stays.is_assigned_inpatient
)
