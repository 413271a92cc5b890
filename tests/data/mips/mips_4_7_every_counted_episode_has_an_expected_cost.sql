-- Unless a saved model lacks its stratum, which the build warns of.
select episode_id
from {{ ref('fct_mips_episodes') }}
where
    expected_cost is null and not is_excluded and not is_outlier
    and (
        not {{ has_saved_model('mips') }}
        or stratum in (select saved.stratum from {{ ref('int_mips_saved_strata') }} as saved)
    )
