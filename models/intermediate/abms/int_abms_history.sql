-- The measure needs the identification year and the measurement year.
{{ config(enabled=measure_is_on('abms')) }}

{{ history_of(period_start(-history_months('abms')), period_end()) }}
