-- Whether the claims reach far enough for the year asked. An episode can start on 2 January of the year before,
-- and attribution check 1 looks back a year from there.
{{ config(enabled=measure_is_on('mips')) }}

{% set first_year = measurement_year() - history_months('mips') // 12 %}
{{ history_of("date '%d-01-01'" % first_year, "date '%d-12-31'" % measurement_year()) }}
