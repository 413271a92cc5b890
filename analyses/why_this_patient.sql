-- Why is this patient in an episode, or not? Each measure's steps in order: the first that finds nothing is the reason.
-- Variable: analysis_person_id.
{% do stop_unless_built_with('rpt_episode_funnel') %}
{% set person = 'person_id = ' ~ text_literal(var('analysis_person_id', '')) %}

{# Measure, step, the rows that show it was reached, and what to say of each. #}
{% set steps = [
    ('input', 'medical_lines', ref('stg_medical_claim_rows') ~ ' where ' ~ person, 'null'),
    ('input', 'usable_lines', ref('stg_medical_claim_lines') ~ ' where ' ~ person, 'null'),
    ('input', 'asthma_or_copd' if is_asthma_measure() else 'condition_diagnosis', ref('int_cohort_people') ~ ' where ' ~ person, 'null'),
] %}
{% set outcome = "concat(episode_id, ' ', episode_start_date, ' to ', episode_end_date, ': ', "
    ~ "case when is_excluded then concat('excluded for ', exclusion_reasons) %s else 'included' end)" %}

{% for measure in ['mips', 'ohio'] if measure_is_on(measure) %}
    {% do steps.append((measure, 'payer_type_counts', ref('int_cohort_people') ~ ' where ' ~ person
        ~ ' and person_id not in (' ~ other_payer_people(measure) ~ ')', 'null')) %}
    {% for step, model, detail in {
        'mips': [
            ('qualifying_lines', 'int_mips_qualifying_lines', "concat('TIN ', tin, ' on ', service_date)"),
            ('confirmed_triggers', 'int_mips_trigger_events', "concat(trigger_date, ' confirmed ', confirming_date)"),
            ('attribution_windows', 'int_mips_attribution_windows',
                "concat('TIN ', tin, ' ', window_start_date, ' to ', window_end_date)"),
            ('episodes', 'fct_mips_episodes', outcome % "when is_outlier then 'outlier'"),
            ('open_episodes', 'fct_mips_open_episodes', "concat('projected to end ', projected_end_date)"),
        ],
        'ohio': [
            ('specific_diagnoses', 'int_ohio_specific_claims', 'condition'),
            ('potential_triggers', 'int_ohio_potential_triggers', "concat(condition, ' ', claim_id, ' on ', start_date)"),
            ('windows', 'int_ohio_windows', "concat(condition, ' ', episode_start_date, ' to ', episode_end_date)"),
            ('episodes', 'fct_ohio_episodes', outcome % "when not is_in_period then 'outside the period'"),
        ],
    }[measure] %}
        {% do steps.append((measure, step, ref(model) ~ ' where ' ~ person, detail)) %}
    {% endfor %}
{% endfor %}

{% if measure_is_on('abms') %}
    {% do steps.extend([
        ('abms', 'asthma_diagnoses', ref('int_claim_list_matches') ~ ' where ' ~ person
            ~ " and list_name = 'abms_asthma_diagnosis'", 'start_date'),
        ('abms', 'two_in_prior_year', ref('int_abms_diagnosed_people') ~ ' where ' ~ person, 'null'),
        ('abms', 'medication_fill', ref('int_abms_episodes') ~ ' where ' ~ person, 'null'),
        ('abms', 'episodes', ref('fct_abms_episodes') ~ ' where ' ~ person, outcome % ''),
    ]) %}
{% endif %}

with steps as (
    {% for measure, step, rows, detail in steps %}
        select
            {{ loop.index }} as step_number,
            '{{ measure }}' as measure,
            '{{ step }}' as step,
            count(*) as found,
            {{ sorted_text_list('cast(' ~ detail ~ ' as string)') }} as detail
        from {{ rows }}
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

select measure, step, found, detail
from steps
order by step_number
