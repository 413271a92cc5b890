-- Whether the MIPS trigger diagnoses belong to mips_measure. A code is asthma or COPD when the shipped list has its
-- first three characters.
with shipped as (
    select distinct code_system, left(code, 3) as category from {{ ref('mips_code_lists') }}
    where list_name in ({{ text_list(cohort_lists(['mips'])) }})
),

triggers as (
    select
        count(*) as row_count,
        cast(count(*) filter (where (shipped.category is null) = {{ is_asthma_measure() }}) as double)
        / nullif(count(*), 0) as share
    from {{ ref('int_code_lists') }} as code_lists
    left join shipped on code_lists.code_system = shipped.code_system and left(code_lists.code, 3) = shipped.category
    where code_lists.list_name in ({{ text_list(cohort_lists(['mips'])) }})
)

select
    'mips' as measure,
    'other_condition' as check_name,
    share as value,
    row_count,
    concat(
        'mips_measure is ', {{ mips_measure_value() }}, ', and ', {{ percent('share') }}, ' of the trigger diagnoses ',
        '{{ "are not asthma or COPD" if is_asthma_measure() else "are those of COST_ACOPD_1" }}'
    ) as figure
from triggers
