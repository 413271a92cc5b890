-- Appendix B: a patient is in a sub-group when at least 85% of their diagnoses on any sub-group's list, from the
-- year's earliest episode start to its latest end, belong to it. A code counts once per claim. Everyone else is in
-- the sub-group without a list, else in `other`. A measure without sub-groups has the one called `all`.
{{ config(enabled=measure_is_on('mips')) }}

{% set lists %}
    select list_name from {{ configured('mips_sub_groups') }}
{% endset %}

with sub_groups as (
    select * from {{ configured('mips_sub_groups') }}
),

periods as (
    select
        person_id,
        min(episode_start_date) as start_date,
        max(episode_end_date) as end_date
    from {{ ref('int_mips_episodes') }}
    group by person_id
),

code_counts as (
    select
        periods.person_id,
        sub_groups.sub_group,
        count(*) as code_count,
        sum(count(*)) over (partition by periods.person_id) as total_count
    from periods
    inner join {{ claim_list_matches(lists) }} as diagnoses
        on
            periods.person_id = diagnoses.person_id
            and periods.start_date <= diagnoses.end_date
            and periods.end_date >= diagnoses.start_date
    inner join sub_groups on diagnoses.list_name = sub_groups.list_name
    group by periods.person_id, sub_groups.sub_group
),

dominant as (
    select
        code_counts.person_id,
        min(code_counts.sub_group) as sub_group
    from code_counts
    cross join {{ ref('int_mips_parameters') }} as parameters
    where code_counts.code_count >= parameters.sub_group_share * cast(code_counts.total_count as integer)
    group by code_counts.person_id
),

mixed as (
    select
        coalesce(
            min(case when list_name is null then sub_group end), case when count(*) = 0 then 'all' else 'other' end
        ) as sub_group
    from sub_groups
)

select
    periods.person_id,
    coalesce(dominant.sub_group, mixed.sub_group) as sub_group
from periods
cross join mixed
left join dominant on periods.person_id = dominant.person_id
