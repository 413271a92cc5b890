-- 4.7: the regression term of each age band in each stratum. Working inwards from both ends, a band with
-- under 15 episodes, counting those merged into it, joins the next one towards the reference band.
-- A band that reaches the reference has no term. A saved model has its own coefficient for each band.
{{ config(enabled=measure_is_on('mips')) }}

with recursive age_bands as (
    select
        *,
        row_number() over (order by lowest) as band_number
    from {{ configured('mips_bands') }}
    where quantity = 'age'
),

sides as (
    select
        age_bands.*,
        age_bands.band_number > reference_band.band_number as is_older,
        abs(age_bands.band_number - reference_band.band_number) as distance
    from age_bands
    inner join age_bands as reference_band on reference_band.is_reference
    where not age_bands.is_reference
),

strata as (
    select distinct stratum from {{ ref('int_mips_age_counts') }}
),

counted as (
    select
        strata.stratum,
        sides.band,
        sides.lowest,
        sides.highest,
        sides.is_older,
        case when {{ has_saved_model('mips') }} then 0 else parameters.minimum_term_episodes end
            as minimum_term_episodes,
        coalesce(band_counts.episode_count, 0) as episode_count,
        row_number() over (partition by strata.stratum, sides.is_older order by sides.distance desc) as step
    from strata
    cross join sides
    cross join {{ ref('int_mips_parameters') }} as parameters
    left join {{ ref('int_mips_age_counts') }} as band_counts
        on strata.stratum = band_counts.stratum and sides.band = band_counts.band
),

merged as (
    select stratum, is_older, step, step as first_step, episode_count as merged_count from counted
    where step = 1
    union all
    select
        counted.stratum,
        counted.is_older,
        counted.step,
        case when merged.merged_count < counted.minimum_term_episodes then merged.first_step else counted.step end
            as first_step,
        counted.episode_count
        + case when merged.merged_count < counted.minimum_term_episodes then merged.merged_count else 0 end
            as merged_count
    from merged
    inner join counted
        on merged.stratum = counted.stratum and merged.is_older = counted.is_older and merged.step + 1 = counted.step
)

select
    counted.stratum,
    counted.band,
    counted.episode_count,
    case
        when max(merged.merged_count) over merged_bands < counted.minimum_term_episodes then null
        when count(*) over merged_bands = 1 then counted.band
        when bool_or(counted.highest is null) over merged_bands
            then concat('age_', min(counted.lowest) over merged_bands, '_plus')
        else concat('age_', min(counted.lowest) over merged_bands, '_', max(counted.highest) over merged_bands)
    end as term,
    merged.merged_count < counted.minimum_term_episodes as is_collapsed
from counted
inner join merged
    on counted.stratum = merged.stratum and counted.is_older = merged.is_older and counted.step = merged.step
window merged_bands as (partition by merged.stratum, merged.is_older, merged.first_step)
