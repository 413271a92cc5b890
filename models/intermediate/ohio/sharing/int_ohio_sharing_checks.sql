-- Section 3's acceptance criteria for the money: where the thresholds and coefficients came from, and whether the
-- thresholds leave room for each sharing level. A check that does not apply has no row.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

with dropped as (
    select condition, count(*) as dropped_count, {{ sorted_text_list('risk_factor') }} as dropped_factors
    from {{ ref('int_ohio_coefficients') }}
    where missing_reason in ('negative_coefficient', 'not_significant')
    group by condition
),

payouts as (
    select
        payouts.*,
        dropped.dropped_count,
        dropped.dropped_factors,
        payouts.threshold_origin = 'derived' as is_derived
    from {{ ref('rpt_ohio_payout') }} as payouts
    left join dropped on payouts.condition = dropped.condition
)

{% for check_name, value, is_warning, words, applies in [
    ('derived_thresholds', 1, 'true', "'sharing thresholds were derived from the twelve months from ', threshold_start_date,
        ', not set by the payer: limit ', gain_sharing_limit, ', commendable ', commendable_threshold, ' (',
        replace(commendable_method, '_', '-'), '), acceptable ', acceptable_threshold,
        '. Set them in ohio_parameters before paying on them'", 'is_derived'),
    ('thresholds_out_of_order', 1, 'true', "'the thresholds came out of order or equal, so the commendable threshold of ',
        commendable_threshold, ' is also ', case when commendable_threshold = gain_sharing_limit
        then 'the gain sharing limit, and no PAP can earn a gain share'
        else 'the acceptable threshold, with no neutral range between them' end,
        '. Give thresholds or percentiles in ohio_parameters that leave room between them'",
        'is_derived and commendable_threshold in (gain_sharing_limit, acceptable_threshold)'),
    ('dropped_risk_factors', 'dropped_count', 'false', "dropped_count,
        ' risk factors were negative or not significant, and add nothing: ', dropped_factors", 'dropped_count > 0'),
] %}
    select
        'output' as stage,
        '{{ check_name }}' as check_name,
        'ohio_' || condition as subject,
        cast({{ value }} as double) as value,
        {{ is_warning }} as is_warning,
        concat('Ohio ', condition, ': ', {{ words }}, '.') as detail
    from payouts
    where {{ applies }}
    union all
{% endfor %}

select
    'output' as stage,
    check_name,
    'ohio_' || condition as subject,
    value,
    value > 0 as is_warning,
    concat('Ohio: ', figure, '.') as detail
from {{ ref('int_ohio_baseline_findings') }}
