-- Related cost by setting. The measure has no clinical themes, so its cost categories stand in.
{{ config(enabled=measure_is_on('abms'), materialized='view') }}

select episode_id, line_key, cost_category as clinical_theme, care_setting, line_cost as amount
from {{ ref('int_abms_episode_lines') }}
where is_included
