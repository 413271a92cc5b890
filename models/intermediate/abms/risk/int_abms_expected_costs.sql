-- Section 8, step 2: each episode's expected cost and ratio under its stratum's model. A saved model may lack one.
{{ config(enabled=measure_is_on('abms')) }}

select
    population.episode_id,
    population.age_stratum,
    predictions.model_number,
    population.winsorized_cost,
    predictions.expected_cost,
    predictions.cost_ratio
from {{ ref('int_abms_population') }} as population
left join {{ ref('int_abms_model_choices') }} as choices
    on population.age_stratum = choices.age_stratum and choices.is_selected
left join {{ ref('int_abms_predictions') }} as predictions
    on population.episode_id = predictions.episode_id and choices.model_number = predictions.model_number
