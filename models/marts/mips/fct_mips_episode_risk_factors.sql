{{ config(enabled=measure_is_on('mips')) }}

select
    adjustors.episode_id,
    adjustors.term as risk_factor,
    regression.coefficient,
    {{ mips_measure_value() }} as mips_measure,
    {{ is_sensitive_factor('mips', 'adjustors.term') }} as is_sensitive
from {{ ref('int_mips_episode_adjustors') }} as adjustors
inner join {{ ref('int_mips_regression') }} as regression
    on adjustors.stratum = regression.stratum and adjustors.term = regression.term
where regression.dropped_reason is null
