-- Included spend by setting. The DBR has no clinical themes, so the inclusion rule stands in.
{{ config(enabled=measure_is_on('ohio'), materialized='view') }}

select episode_id, line_key, rule as clinical_theme, care_setting, included_amount as amount
from {{ ref('int_ohio_episode_lines') }}
where is_included
