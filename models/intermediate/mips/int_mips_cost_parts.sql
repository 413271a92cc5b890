-- Included cost by theme and setting. Emergency care is shown apart from its setting.
{{ config(enabled=measure_is_on('mips'), materialized='view') }}

select
    episode_id,
    line_key,
    clinical_theme,
    case when service_category = 'emergency' then 'emergency' else care_setting end as care_setting,
    cast(included_amount as decimal(18, 2)) as amount
from {{ ref('int_mips_episode_lines') }}
where is_included
