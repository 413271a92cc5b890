-- The verdict's check that nothing is derived from the period that it judges, or from too short a history.
-- The value is 0 when all is well, 1 for a short look-back, and 2 when the period informs its own results.
{{ config(enabled=measure_is_on('ohio')) }}

with facts as (
    select
        derivation.condition,
        derivation.basis,
        derivation.baseline_episode_count,
        baseline.*,
        thresholds.threshold_basis,
        concat('the baseline year from ', baseline.start_date) as baseline_name,
        nullif(concat_ws(
            ', ',
            case when parameters.average_risk_neutral_spend is null then 'risk coefficients' end,
            case when parameters.high_outlier_threshold is null then 'high outlier threshold' end,
            case when thresholds.threshold_origin != 'user' then 'sharing thresholds' end
        ), '') as not_given
    from {{ ref('int_ohio_derivation') }} as derivation
    cross join {{ ref('int_ohio_baseline') }} as baseline
    inner join {{ ref('int_ohio_parameters') }} as parameters on derivation.condition = parameters.condition
    inner join {{ ref('int_ohio_sharing_thresholds') }} as thresholds on derivation.condition = thresholds.condition
    where
        derivation.condition in (
            select episodes.condition from {{ ref('int_ohio_episodes') }} as episodes
            where episodes.is_in_period
        )
),

{% set findings = [
    ('not_given is null', 0, "'its coefficients and thresholds were all given'"),
    ('not is_covered', 2, "'its ', not_given, ' can come only from the period that they judge, since claims cover ',
        month_count, ' of the 12 months of ', baseline_name"),
    ("basis = 'period'", 2, "'its ', not_given, ' can come only from the period that they judge, since ', baseline_name,
        ' has just ', baseline_episode_count, ' otherwise valid episodes'"),
    ("threshold_basis = 'period'", 2, "'its sharing thresholds come from the period that they judge, since ',
        baseline_name, ' has too few PAPs with the minimum volume'"),
    ('end_date >= ' ~ period_start(), 2, "baseline_name, ' overlaps the period, which so helps to set its own ', not_given"),
    ('lookback_month_count < 12', 1, "baseline_name, ' has claims for only ', lookback_month_count,
        ' of the 12 months before it, so its risk factors and comorbidities are undercounted, which favours gain shares'"),
    ('true', 0, "'what was not given comes from ', baseline_name"),
] %}

judged as (
    select
        condition,
        case
            {% for applies, value, words in findings %}
                when {{ applies }} then {{ value }}
            {% endfor %}
        end as value,
        case
            {% for applies, value, words in findings %}
                when {{ applies }} then concat({{ words }})
            {% endfor %}
        end as finding
    from facts
)

select
    'ohio' as measure,
    'baseline' as check_name,
    condition,
    cast(value as double) as value,
    1 as row_count,
    concat('For ', condition, ', ', finding) as figure
from judged
