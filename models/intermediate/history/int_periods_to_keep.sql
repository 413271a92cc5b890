-- The periods that this build adds to the history. It waits for every other model, and so for their tests, and has
-- rows only if the build leaves none of them out.
{% for name in shared_marts() + measure_marts() if name in shared_marts() or measure_is_on(name.split('_')[1]) %}
-- depends_on: {{ ref(name) }}
{% endfor %}
{% if measure_is_on('mips') %}
-- depends_on: {{ ref('int_mips_anniversary_pieces') }}
{% endif %}
-- depends_on: {{ ref('int_supported_measures') }}
with settings as (
    select
        measure,
        {{ sorted_text_list("concat(replace(replace(item, ',', ' '), '=', ' '), '=', fingerprint)") }} as settings
    from {{ ref('int_period_settings') }}
    group by measure
)

select
    periods.*,
    settings.settings,
    md5(settings.settings) as configuration_hash,
    '{{ invocation_id }}' as invocation_id
from {{ ref('dim_periods') }} as periods
inner join settings on periods.measure = settings.measure
where {{ 'true' if this_build().get('is_whole') else 'false' }}
