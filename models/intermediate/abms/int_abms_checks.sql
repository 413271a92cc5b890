-- What a reader of the summaries must know about the input, the prices and the risk model.
{{ config(enabled=measure_is_on('abms')) }}

with counts as (
    select
        count(*) filter (where not is_excluded) as population_count,
        count(*) filter (where is_beyond_equation_age) as older_count,
        count(*) filter (where not is_excluded and cost_ratio is null) as unrated_count,
        count(*) filter (where model_number = 0 and {{ var('abms_risk_model') == 'refit' }}) as unfitted_count
    from {{ ref('fct_abms_episodes') }}
),

drug_lines as (
    select
        count(*) as line_count,
        count(*) filter (where prices.drug_units is null and prices.price_source != 'user') as unitless_count,
        count(*) filter (
            where prices.drug_units > 1 and prices.price_source = 'user' and prices.is_user_price_per_unit is null
        ) as per_line_count
    from {{ ref('int_abms_priced_services') }} as prices
    inner join {{ ref('int_abms_service_lines') }} as services on prices.line_key = services.line_key
    where prices.is_drug and {{ is_related_rule('services.rule') }}
),

unpriced as (
    select count(*) as unpriced_count from {{ ref('int_abms_episode_lines') }}
    where is_included and is_service and price_source = 'allowed'
)

{{ history_check('abms', 'ABMS') }}

{{ output_checks('counts', "'abms'", "'ABMS'", [
    ('episodes', 'population_count', 'population_count = 0', 'episodes are in the measure population'),
    ('beyond_equation_age', 'older_count', 'false', 'episodes of people over 64 use the equation for ages 51 to 64'),
    ('episodes_without_ratio', 'unrated_count', 'unrated_count > 0', 'episodes have no positive expected cost'),
    ('not_refitted', 'unfitted_count', 'unfitted_count > 0',
        'episodes are in strata too small to refit, and use the published equations'),
]) }}

{{ output_checks('drug_lines', "'abms'", "'ABMS'", [
    ('drugs_without_units', 'unitless_count', 'unitless_count > 0.1 * line_count',
        'lines of administered drugs have no believable service_unit_quantity, and are not priced by the unit'),
    ('drugs_at_a_price_per_line', 'per_line_count', 'per_line_count > 0',
        'drug lines of several units take your price only once. Set is_per_unit in abms_service_prices.csv'),
]) }}

{{ output_checks('unpriced', "'abms'", "'ABMS'", [
    ('priced_at_allowed_amount', 'unpriced_count', 'false',
        'related services, fills and stays have no payment to price them by, and cost their allowed amount'),
]) }}
