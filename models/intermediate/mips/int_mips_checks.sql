-- What a reader of the scores must know about the input and the fit.
{{ config(enabled=measure_is_on('mips')) }}

{{ history_check('mips', 'MIPS ' ~ measurement_year()) }}

union all

select 'output' as stage, check_name, 'mips' as subject, cast(1 as double) as value, true as is_warning, detail
from {{ ref('int_mips_condition_gaps') }}

union all

select
    'output' as stage,
    'episodes_scored' as check_name,
    'mips' as subject,
    cast(count(*) as double) as value,
    count(*) = 0 as is_warning,
    concat(
        count(*), ' MIPS episodes of {{ measurement_year() }} can be scored',
        case
            when not {{ is_present('medical_claims') }} then ', because no medical claim stands'
            when not {{ is_present('tin') }} then ', because no claim has a billing_tin or rendering_tin'
            when count(*) = 0 then '. rpt_episode_funnel shows where they are lost'
            else ''
        end,
        '.'
    ) as detail
from {{ ref('int_mips_expected_costs') }}

union all

select
    'output' as stage,
    'intercept_only_strata' as check_name,
    'mips' as subject,
    cast(count(*) as double) as value,
    count(*) > 0 as is_warning,
    concat(count(*), ' MIPS strata are too small for risk adjustment.') as detail
from {{ ref('fct_mips_risk_models') }}
where is_intercept_only
