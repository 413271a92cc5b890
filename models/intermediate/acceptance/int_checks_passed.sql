-- Every mart waits for this model, and it for the checks of the settings and the input. Only then are marts dropped.
-- depends_on: {{ ref('stg_input_row_counts') }} {{ ref('int_drugs') }}
{{ config(post_hook='{{ respiratory_episodes.clear_marts() }}') }}
{{ checked_configuration() }}
select true as has_passed
