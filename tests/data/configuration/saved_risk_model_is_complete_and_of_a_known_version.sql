select stratum from {{ configured('saved_risk_model') }}
where format_version not in (1, 2)

union all

-- A MIPS stratum that is there at all needs its intercept and every limit.
select stratum from {{ configured('saved_risk_model') }}
where measure = 'mips' and item_kind in ('coefficient', 'limit')
group by stratum
having
    count(distinct case when item_kind = 'limit' or item = 'intercept' then item end)
    != {{ mips_saved_items() | length + 1 }}
