-- From people in the input to valid episodes, per condition. An episode with several exclusions counts under each.
{{ config(enabled=measure_is_on('ohio')) }}

{% for condition in parameter_conditions('ohio') %}
    {% set own = " where condition = '" ~ condition ~ "'" %}
    {% set reported = ref('fct_ohio_episodes') ~ own %}
    {{ funnel_steps('ohio_' ~ condition, [
        ('has_specific_diagnosis', 'people', '*', ref('int_ohio_diagnosed_people') ~ own ~ ' and is_patient'),
        ('potential_triggers', 'triggers', '*', ref('int_ohio_potential_triggers') ~ own),
        ('starts_an_episode', 'episodes', '*', ref('int_ohio_windows') ~ own),
        ('ends_within_input', 'episodes', '*', ref('int_ohio_episodes') ~ own),
        ('paid_by_reporting_payer', 'episodes', '*', reported),
        ('ends_in_period', 'episodes', '*', reported ~ ' and is_in_period'),
        ('valid', 'episodes', '*', reported ~ ' and is_in_period and not is_excluded'),
    ]) }}
    union all
    {{ funnel_payer_types('ohio', 'ohio_' ~ condition, 5, ref('int_ohio_diagnosed_people') ~ own) }}
    union all
{% endfor %}
{{ funnel_exclusions("'ohio_' || condition", 65, ref('int_ohio_episode_exclusions') ~ ' where is_in_period') }}
