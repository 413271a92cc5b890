-- Kinds of care that so many people cannot all have gone without. The value is their usual share of cost.
with populations as (
    select measure, segment, count(*) as people_count from {{ ref('int_fitness_people') }}
    where is_in_measure and has_recent_care
    group by measure, segment
),

setting_counts as (
    select measure, segment, care_setting as setting, row_count from {{ ref('int_fitness_claim_groups') }}
    union all
    select measure, segment, 'emergency' as setting, row_count from {{ ref('int_fitness_claim_groups') }}
    where is_emergency and care_setting = 'outpatient'
    union all
    select people.measure, people.segment, 'pharmacy' as setting, count(*) as row_count
    from {{ ref('int_pharmacy_claim_lines') }} as fills
    inner join {{ ref('int_fitness_people') }} as people on fills.person_id = people.person_id
    where people.is_in_measure and {{ is_recent('fills.dispensing_date') }}
    group by people.measure, people.segment
),

settings as (
    select
        populations.measure,
        populations.segment,
        populations.people_count,
        expected.setting,
        expected.share_of_cost,
        coalesce(sum(setting_counts.row_count), 0) + 1 <= expected.least_per_100_people * populations.people_count / 100
            as is_missing
    from populations
    inner join {{ ref('fitness_settings') }} as expected on contains(expected.measures, populations.measure)
    left join setting_counts
        on
            populations.measure = setting_counts.measure
            and populations.segment = setting_counts.segment
            and expected.setting = setting_counts.setting
    group by
        populations.measure, populations.segment, populations.people_count, expected.setting, expected.share_of_cost,
        expected.least_per_100_people
)

select
    measure,
    'missing_setting' as check_name,
    {{ exact_sum('case when is_missing then share_of_cost else 0 end') }} as value,
    people_count as row_count,
    concat(
        people_count, ' ', {{ people_with_condition() }}, segment, ' have ',
        coalesce(
            'few or no claims of these kinds: '
            || {{ sorted_text_list("case when is_missing then replace(setting, '_', ' ') end") }},
            'claims of every kind that so many must have'
        )
    ) as figure
from settings
group by measure, segment, people_count
