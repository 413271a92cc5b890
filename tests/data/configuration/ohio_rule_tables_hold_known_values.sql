select comorbidity as rule
from {{ configured('ohio_comorbidities') }}
where condition not in ('asthma', 'copd') or period not in ('episode', 'trigger', 'post_trigger')

union all

select risk_factor as rule
from {{ configured('ohio_risk_factors') }}
where
    condition not in ('asthma', 'copd')
    or factor_number < 1
    or (list_role is not null and lookback_days is null)
    or (list_role is null and min_age is null and max_age is null)

union all

-- A coefficient for a factor that does not exist.
select given.parameter as rule
from {{ ref('int_parameters') }} as given
left join {{ configured('ohio_risk_factors') }} as factors
    on
        given.condition = factors.condition
        and given.parameter = 'risk_coefficient_' || lpad(cast(factors.factor_number as string), 3, '0')
where {{ has_prefix('given.parameter', "'risk_coefficient_'") }} and factors.condition is null
