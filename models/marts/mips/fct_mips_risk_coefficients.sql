{{ config(enabled=measure_is_on('mips')) }}

select
    regression.stratum,
    regression.term as risk_factor,
    hcc_labels.label as hcc_label,
    cast(coalesce(sums.episode_count, terms.episode_count) as integer) as episode_count,
    regression.coefficient,
    regression.standard_error,
    {{ mips_measure_value() }} as mips_measure
from {{ ref('int_mips_regression') }} as regression
left join {{ ref('int_mips_terms') }} as terms on regression.stratum = terms.stratum and regression.term = terms.term
left join {{ ref('int_mips_cross_products') }} as sums
    on regression.stratum = sums.stratum and regression.term = sums.term and sums.other_term = 'intercept'
left join {{ ref('hcc_labels') }} as hcc_labels
    on regression.term = concat('hcc_', hcc_labels.condition_category) and hcc_labels.model_version = 'v24'
where regression.dropped_reason is null
