-- An event is a fill, an admission, an emergency visit, a stay, or else a day of care. It takes a payment to count.
{% set other_events = 'count(distinct case when fill_count = 0 and amount > 0 then event_date end)' %}

{% for breakdown in ['clinical_theme', 'care_setting', 'service'] %}
    select
        episode_id,
        concat_ws('.', measure, '{{ breakdown }}', {{ breakdown }}) as cost_category_id,
        '{{ breakdown }}' as breakdown,
        {{ breakdown }} as category,
        cast({{ other_events }} + sum(fill_count) as integer) as event_count,
        cast(30 * {{ other_events }} + coalesce(sum(fill_days), 0) as integer) as priced_days,
        cast(sum(amount) as decimal(18, 2)) as amount,
        {{ mips_measure_value('measure') }} as mips_measure
    from {{ ref('int_episode_events') }}
    group by episode_id, measure, {{ breakdown }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
