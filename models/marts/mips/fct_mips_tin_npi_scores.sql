{{ config(enabled=measure_is_on('mips')) }}

select
    tin,
    npi,
    {{ mips_score_columns() }},
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_labelled_scores') }}
where score_level = 'tin_npi'
