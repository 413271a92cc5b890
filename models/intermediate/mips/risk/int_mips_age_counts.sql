-- 4.7: the episodes in each age band of each stratum. Spark would count them again at each step of merging bands.
{{ config(enabled=measure_is_on('mips')) }}

select patients.stratum, episode_bands.band, count(*) as episode_count
from {{ ref('int_mips_episode_patients') }} as patients
inner join {{ ref('int_mips_episode_bands') }} as episode_bands on patients.episode_id = episode_bands.episode_id
where not patients.is_excluded and episode_bands.quantity = 'age'
group by patients.stratum, episode_bands.band
