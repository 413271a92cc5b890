-- A rule is not evaluated when the data it needs is absent throughout the input. A fallback is listed
-- only when some row used it.
with presence as (
    select * from {{ ref('int_input_presence') }}
),

rule_counts as (
    {{ union_measures('rule_counts') }}
),

needs as (
    select
        rule_needs.*,
        case
            when
                rule_needs.rule = 'attribution.prescribing_check' and {{ lacks_mips_list('mips_condition_drug') }}
                then 0
            else presence.row_count
        end as row_count
    from {{ ref('rule_data_needs') }} as rule_needs
    inner join presence on rule_needs.data_element = presence.data_element
    where rule_needs.measure in ('input', {{ text_list(var("measures")) }})
)

select
    measure,
    rule,
    case
        when need = 'counts_fallback' then 'fallback'
        when row_count > 0 then 'evaluated'
        when need = 'preferred' then 'fallback'
        else 'not_evaluated'
    end as status,
    data_element,
    row_count,
    case when need = 'counts_fallback' or row_count = 0 then consequence else 'input rows with the data' end as detail,
    {{ mips_measure_value('measure') }} as mips_measure
from needs
where need != 'counts_fallback' or row_count > 0

union all

select
    rule_counts.measure,
    rule_counts.rule,
    case when presence.row_count > 0 then 'evaluated' else 'not_evaluated' end as status,
    rule_counts.data_element,
    rule_counts.row_count,
    case when presence.row_count > 0 then rule_counts.counted else 'The input has none of this data.' end as detail,
    {{ mips_measure_value('rule_counts.measure') }} as mips_measure
from rule_counts
inner join presence on rule_counts.data_element = presence.data_element
