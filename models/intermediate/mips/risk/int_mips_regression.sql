-- 4.7: ordinary least squares per sub-group and Part D status, or a saved model's coefficients.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select fits.stratum, fits.term, fits.dropped_reason, fits.coefficient, fits.standard_error, fits.r_squared
from {{ ref('int_linear_fits') }} as fits
inner join {{ ref('int_mips_chosen_trials') }} as chosen on fits.stratum = chosen.stratum and fits.trial = chosen.trial
where fits.measure = 'mips'

union all

select
    stratum, item as term, null as dropped_reason, value as coefficient, null as standard_error, null as r_squared
from {{ configured('saved_risk_model') }}
where measure = 'mips' and item_kind = 'coefficient'
