-- Section 3's acceptance criteria: whether the input suits the lists, and whether the output can be relied on.
{{ config(enabled=measure_is_on('ohio')) }}

with named_codes as (
    select input_codes.code_system, {{ quoted_label('input_codes.code') }} as code
    from {{ ref('int_input_codes') }} as input_codes
    where
        input_codes.code_system in ('aid_category', 'coverage_type', 'provider_type')
        and not exists (
            select 1 from {{ ref('int_ohio_code_roles') }} as roles
            where roles.code_system = input_codes.code_system and roles.code = input_codes.code
        )
),

unlisted_codes as (
    select code_system, count(*) as code_count, left({{ sorted_text_list('code') }}, 200) as codes from named_codes
    group by code_system
),

episodes as (
    select
        parameters.condition,
        count(episodes.episode_id) as episode_count,
        count(*) filter (where not episodes.is_excluded) as valid_count,
        count(*) filter (where not episodes.is_excluded and not episodes.is_risk_adjusted) as unadjusted_count,
        coalesce(sum(episodes.spend) filter (where not episodes.is_excluded), 0) as valid_spend
    from {{ ref('int_ohio_parameters') }} as parameters
    left join {{ ref('fct_ohio_episodes') }} as episodes
        on parameters.condition = episodes.condition and episodes.is_in_period
    group by parameters.condition
),

results as (
    select
        episodes.*,
        thresholds.threshold_origin,
        outliers.high_outlier_threshold,
        (
            select coalesce(sum(paps.total_spend), 0) from {{ ref('fct_ohio_paps') }} as paps
            where paps.condition = episodes.condition
        ) as pap_spend,
        (
            select count(*) from {{ ref('int_ohio_coefficients') }} as coefficients
            where coefficients.condition = episodes.condition and coefficients.missing_reason = 'not_given'
        ) as omitted_count,
        (
            select count(*) from {{ ref('int_ohio_episode_lines') }} as episode_lines
            where episode_lines.condition = episodes.condition and episode_lines.lacks_base_rate
        ) as unrated_count
    from episodes
    inner join {{ ref('int_ohio_sharing_thresholds') }} as thresholds on episodes.condition = thresholds.condition
    inner join {{ ref('int_ohio_outlier_thresholds') }} as outliers on episodes.condition = outliers.condition
)

{{ history_check('ohio', 'Ohio') }}

union all

select
    'input' as stage,
    'unlisted_' || code_system as check_name,
    'ohio' as subject,
    cast(code_count as double) as value,
    code_system not in (select roles.code_system from {{ ref('int_ohio_code_roles') }} as roles) as is_warning,
    concat(
        'These ', code_system, ' codes are on no Ohio list: ', codes, '. Put your own lists in config_dir.',
        case when contains(codes, '[withheld]') then ' Some look like ids. int_input_codes has them.' else '' end
    ) as detail
from unlisted_codes

union all

select stage, check_name, subject, value, is_warning, detail from {{ ref('int_ohio_sharing_checks') }}

{{ output_checks('results', "'ohio_' || condition", "'Ohio ' || condition", [
    ('episodes', 'episode_count', 'episode_count = 0', 'episodes end in the period'),
    ('valid_episodes', 'valid_count', 'valid_count * 2 < episode_count',
        'episodes are valid, where at least half should be'),
    ('unadjusted_episodes', 'unadjusted_count', 'unadjusted_count > 0', 'valid episodes could not be risk-adjusted'),
    ('omitted_coefficients', 'omitted_count', 'omitted_count > 0',
        'risk factors were given no coefficient, and add nothing'),
    ('stays_without_base_rate', 'unrated_count', 'unrated_count > 0',
        'DRG-paid claims have no base rate, and are not normalized'),
    ('spend_without_pap', 'valid_spend - pap_spend', 'valid_spend != pap_spend',
        'dollars of valid spend belong to no PAP'),
    ('missing_outlier_threshold', 'cast(high_outlier_threshold is null as integer)',
        'valid_count > 0 and high_outlier_threshold is null', 'high outlier threshold could not be derived'),
    ('missing_sharing_thresholds', "case when threshold_origin = 'too_few_paps' then 3 else 0 end",
        "valid_count > 0 and threshold_origin = 'too_few_paps'",
        'sharing thresholds could not be derived. Set them in ohio_parameters'),
]) }}
