-- Whether a saved risk model suits this build. Only a measure that applies one has rows.
with saved as (
    select * from {{ configured('saved_risk_model') }}
    where measure in ({{ text_list(var('measures')) }})
),

models as (
    select
        measure,
        concat('The saved ', case when measure = 'ohio' then 'Ohio' else upper(measure) end, ' risk model') as subject,
        count(*) filter (where item_kind = 'list') > 0 as has_basis,
        cast(coalesce(sum(value) filter (where item_kind = 'fitted_on'), 0) as bigint) as episode_count,
        {{ sorted_text_list("case when item_kind = 'fitted_on' then detail end") }} as fitted_period
    from saved
    group by measure
),

differences as (
    select
        own.measure,
        concat('saved_model_', own.item_kind, 's') as check_name,
        concat_ws('.', nullif(own.stratum, 'all'), own.item) as name,
        1 as difference_count
    from {{ ref('int_model_basis') }} as own
    inner join models on own.measure = models.measure and models.has_basis
    left join saved
        on
            own.measure = saved.measure and own.stratum = saved.stratum
            and own.item_kind = saved.item_kind and own.item = saved.item
    where
        (own.item_kind = 'list' and own.detail != coalesce(saved.detail, ''))
        or (own.item_kind = 'setting' and (own.value != saved.value or own.detail != saved.detail))

    union all

    select measure, 'saved_model_strata' as check_name, stratum as name, episode_count as difference_count
    from ({{ union_measures('strata') }}) as strata
    where not exists (
        select 1 from saved
        where
            saved.measure = strata.measure and saved.stratum = strata.stratum
            and (saved.item_kind = 'coefficient' or saved.item = 'average_risk_neutral_spend')
    )
),

findings as (
    select measure, check_name, sum(difference_count) as value, {{ sorted_text_list('name') }} as names
    from differences
    group by measure, check_name
)

select
    'output' as stage,
    'saved_model_basis' as check_name,
    measure as subject,
    cast(episode_count as double) as value,
    not has_basis as is_warning,
    case
        when has_basis
            then concat(
                subject, ' was fitted on ', episode_count, ' episodes', coalesce(', of ' || fitted_period, ''), '.'
            )
        else concat(
            subject, ' does not record its lists and parameters, so they cannot be checked. Fit and save it again.'
        )
    end as detail
from models

union all

select
    'output' as stage,
    findings.check_name,
    findings.measure as subject,
    cast(findings.value as double) as value,
    true as is_warning,
    concat(models.subject, case findings.check_name
        when 'saved_model_strata' then ' lacks these strata: '
        when 'saved_model_lists' then ' was fitted under other lists: '
        else ' was fitted under other settings: '
    end, findings.names, '. ', case
        when findings.check_name != 'saved_model_strata' then 'Its expected costs may not suit these episodes.'
        when findings.measure = 'ohio' then 'Coefficients that you do not give for them are derived from this input.'
        else concat('Their ', cast(findings.value as bigint), ' episodes have no expected cost, and are in no score.')
    end) as detail
from findings
inner join models on findings.measure = models.measure
