-- 4.7: residuals strictly outside the stratum's 1st and 99th percentiles are outliers. The rest are
-- renormalized so that mean expected equals mean observed. 4.8: only a positive expected cost has a ratio.
{{ config(enabled=measure_is_on('mips')) }}

with residuals as (
    select
        observed.episode_id,
        observed.stratum,
        predicted.renormalized_cost,
        observed.winsorized_cost,
        parameters.low_residual_percentile,
        parameters.high_residual_percentile,
        -- Rounded, so that floating-point noise does not tell equal residuals apart.
        cast(predicted.renormalized_cost - observed.winsorized_cost as decimal(18, 5)) as residual
    from {{ ref('int_mips_winsorized_costs') }} as observed
    -- A stratum that a saved model lacks has no prediction.
    left join {{ ref('int_mips_predicted_costs') }} as predicted on observed.episode_id = predicted.episode_id
    cross join {{ ref('int_mips_parameters') }} as parameters
),

limits as (
    {{ exact_percentiles('residuals', 'residual', ['stratum'], {
        'low_limit': 'low_residual_percentile', 'high_limit': 'high_residual_percentile',
    }) }}
),

bounded as (
    select
        residuals.*,
        saved.outlier_factor as saved_factor,
        coalesce(saved.low_residual_limit, limits.low_limit) as low_residual_limit,
        coalesce(saved.high_residual_limit, limits.high_limit) as high_residual_limit
    from residuals
    left join limits on residuals.stratum = limits.stratum
    left join {{ ref('int_mips_saved_strata') }} as saved on residuals.stratum = saved.stratum
),

judged as (
    select
        *,
        residual is not null
        and residual not between cast(low_residual_limit as decimal(18, 6))
        and cast(high_residual_limit as decimal(18, 6)) as is_outlier
    from bounded
),

factors as (
    select
        stratum,
        {{ exact_sum('winsorized_cost') }} / nullif({{ exact_sum('renormalized_cost') }}, 0) as factor
    from judged
    where not is_outlier
    group by stratum
),

expected as (
    select
        judged.*,
        coalesce(judged.saved_factor, factors.factor, 1) as outlier_factor,
        case
            when not judged.is_outlier then judged.renormalized_cost * coalesce(judged.saved_factor, factors.factor, 1)
        end as expected_cost
    from judged
    left join factors on judged.stratum = factors.stratum
)

select
    episode_id,
    stratum,
    winsorized_cost,
    residual,
    low_residual_limit,
    high_residual_limit,
    is_outlier,
    outlier_factor,
    expected_cost,
    case when expected_cost >= 0.005 then winsorized_cost / expected_cost end as cost_ratio
from expected
