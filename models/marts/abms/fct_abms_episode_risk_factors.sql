{{ config(enabled=measure_is_on('abms')) }}

select
    episode_id,
    term as risk_factor,
    {{ is_sensitive_factor('abms', 'term') }} as is_sensitive
from {{ ref('int_abms_episode_terms') }}
where {{ has_prefix('term', "'hcc_'") }}
