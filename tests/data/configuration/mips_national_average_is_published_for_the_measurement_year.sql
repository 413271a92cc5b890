-- mips_national_average is `published`, and mips_national_averages lacks the year. Add it, or give an amount.
{{ config(enabled=measure_is_on('mips') and var('mips_national_average') == 'published') }}

select levels.score_level
from (select {{ explode_text("'tin|tin_npi'") }} as score_level) as levels
left join {{ published_figures('mips_national_averages') }} as published on levels.score_level = published.score_level
where published.average_cost is null
