{{ config(enabled=measure_is_on('mips')) }}

select
    terms.stratum,
    terms.term as risk_factor,
    cast(terms.episode_count as integer) as episode_count,
    case
        when {{ has_saved_model('mips') }} then 'not_in_saved_model'
        else coalesce(regression.dropped_reason, 'too_few_episodes')
    end as reason,
    cast(null as string) as merged_into,
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_terms') }} as terms
left join {{ ref('int_mips_regression') }} as regression
    on terms.stratum = regression.stratum and terms.term = regression.term
where regression.coefficient is null

union all

select
    stratum,
    band as risk_factor,
    cast(episode_count as integer) as episode_count,
    'age_band_collapsed' as reason,
    coalesce(term, 'intercept') as merged_into,
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_age_terms') }}
where is_collapsed and episode_count > 0
