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

union all

select
    'output' as stage,
    'terms_dropped_for_volume' as check_name,
    'mips' as subject,
    cast(count(*) as double) as value,
    false as is_warning,
    concat(count(*), ' MIPS risk terms are left out, to keep expected costs away from zero.') as detail
from {{ ref('fct_mips_dropped_terms') }}
where reason = 'expected_cost_too_low'

union all

-- A few people lose Part D in a year. Where many fill without it, the enrolment is wrong.
select
    'output' as stage,
    'fills_without_part_d' as check_name,
    'mips' as subject,
    cast(count(*) filter (where rule = 'no_part_d') as double) as value,
    count(*) filter (where rule = 'no_part_d') > 0.2 * count(*) as is_warning,
    concat(
        count(*) filter (where rule = 'no_part_d'), ' of ', count(*), ' related fills count in no MIPS cost, because ',
        'part_d_flag does not show Part D on every day of their episode.'
    ) as detail
from {{ ref('fct_mips_episode_claim_lines') }}
where care_setting = 'pharmacy' and (is_included or rule = 'no_part_d')
