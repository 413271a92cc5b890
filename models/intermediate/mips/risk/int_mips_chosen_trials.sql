-- The form assumes national volume. With less, an expected cost can be so small that its ratio swamps a score. Trial n
-- leaves out the n rarest terms. A stratum takes the first trial whose floor is at least a tenth of the mean.
{{ config(enabled=measure_is_on('mips')) }}

{% for trials, condition in {
    'full': 'fits.trial = 0',
    'reduced': 'fits.trial > 0 and fits.stratum not in (select full_passed.stratum from full_passed)',
}.items() %}
    {{ 'with' if loop.first }} {{ trials }}_predictions as (
        select
            fits.stratum,
            fits.trial,
            parameters.expected_floor_percentile,
            parameters.minimum_expected_share,
            {{ exact_sum('fits.coefficient') }} as predicted_cost
        from {{ ref('int_mips_episode_terms') }} as terms
        inner join {{ ref('int_linear_fits') }} as fits on terms.stratum = fits.stratum and terms.term = fits.term
        cross join {{ ref('int_mips_parameters') }} as parameters
        where fits.measure = 'mips' and {{ condition }}
        group by
            terms.episode_id, fits.stratum, fits.trial, parameters.expected_floor_percentile,
            parameters.minimum_expected_share
    ),

    {{ trials }}_floors as (
        {{ exact_percentiles(trials ~ '_predictions', 'predicted_cost', ['stratum', 'trial'], {
            'expected_floor': 'expected_floor_percentile',
        }) }}
    ),

    {{ trials }}_passed as (
        select floors.stratum, floors.trial
        from {{ trials }}_floors as floors
        inner join {{ trials }}_predictions as predictions
            on floors.stratum = predictions.stratum and floors.trial = predictions.trial
        group by floors.stratum, floors.trial, floors.expected_floor, predictions.minimum_expected_share
        having
            predictions.minimum_expected_share = 0
            or floors.expected_floor + 0.000001 >= predictions.minimum_expected_share
            * {{ exact_mean('greatest(predictions.predicted_cost, floors.expected_floor)') }}
    ){{ ',' if not loop.last }}
{% endfor %}

select stratum, trial from full_passed
union all
select stratum, min(trial) as trial from reduced_passed
group by stratum
