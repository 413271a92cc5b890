-- 3.1: the input must cover the reporting period and the 15 months before it.
{{ config(enabled=measure_is_on('ohio')) }}

{{ history_of(period_start(-history_months('ohio')), period_end()) }}
