-- The form assumes national volume. With less, an expected cost can be so small that its ratio swamps a score. Trial n
-- leaves out the n rarest terms. The form's own fit stands if its floor is at least a tenth of the mean. Otherwise the
-- stratum takes the first trial where that holds and the mean cost ratio is at most 1.05.
{{ config(enabled=measure_is_on('mips')) }}

{% for trials, condition in {
    'full': 'trial = 0',
    'reduced': 'trial > 0 and stratum not in (select full_passed.stratum from full_passed)',
}.items() %}
    {{ 'with' if loop.first }} {{ trials }}_fits as (
        -- The distinct has the strata narrowed before any episode is joined.
        select distinct stratum, trial, term, coefficient from {{ ref('int_linear_fits') }}
        where measure = 'mips' and {{ condition }}
    ),

    {{ trials }}_predictions as (
        select
            fits.stratum,
            fits.trial,
            terms.winsorized_cost,
            parameters.expected_floor_percentile,
            parameters.minimum_expected_share,
            {{ exact_sum('fits.coefficient') }} as predicted_cost
        from {{ ref('int_mips_episode_terms') }} as terms
        inner join {{ trials }}_fits as fits on terms.stratum = fits.stratum and terms.term = fits.term
        cross join {{ ref('int_mips_parameters') }} as parameters
        group by
            terms.episode_id, terms.winsorized_cost, fits.stratum, fits.trial, parameters.expected_floor_percentile,
            parameters.minimum_expected_share
    ),

    {{ trials }}_floors as (
        {{ exact_percentiles(trials ~ '_predictions', 'predicted_cost', ['stratum', 'trial'], {
            'expected_floor': 'expected_floor_percentile',
        }) }}
    ),

    {{ trials }}_floored as (
        select
            predictions.*,
            floors.expected_floor,
            greatest(predictions.predicted_cost, floors.expected_floor, 0.01) as floored_cost
        from {{ trials }}_predictions as predictions
        inner join {{ trials }}_floors as floors
            on predictions.stratum = floors.stratum and predictions.trial = floors.trial
    ),

    {{ trials }}_passed as (
        select stratum, trial
        from {{ trials }}_floored
        group by stratum, trial, expected_floor, minimum_expected_share
        having
            minimum_expected_share = 0
            or max(floored_cost) = min(floored_cost)
            or (
                expected_floor + 0.000001 >= minimum_expected_share * {{ exact_mean('floored_cost') }}
                and (trial = 0 or {{ exact_mean('winsorized_cost / floored_cost') }} <= 1.05)
            )
    ){{ ',' if not loop.last }}
{% endfor %}

select stratum, trial from full_passed
union all
select stratum, min(trial) as trial from reduced_passed
group by stratum
