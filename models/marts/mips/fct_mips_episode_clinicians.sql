{{ config(enabled=measure_is_on('mips')) }}

select
    episode_id,
    tin,
    npi,
    is_attributed,
    assigned_days,
    cast(line_count as integer) as qualifying_line_count,
    line_share,
    has_minimum_share,
    has_prior_service,
    has_prescribing,
    has_eligible_specialty,
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_episode_clinicians') }}
