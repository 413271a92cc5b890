-- An event is a fill, an admission, an emergency visit, a stay, or else a day of care. It takes a payment to count.
{% set breakdowns = ['clinical_theme', 'care_setting', 'service'] %}

with
{% for breakdown in breakdowns %}
    {{ breakdown }}_days as (
        select
            episode_id,
            measure,
            {{ breakdown }} as category,
            case when fill_count = 0 and amount > 0 then event_date end as paid_day,
            sum(fill_count) as fill_count,
            sum(fill_days) as fill_days,
            sum(amount) as amount
        from {{ ref('int_episode_events') }}
        group by all
    ){{ ',' if not loop.last }}
{% endfor %}

{% for breakdown in breakdowns %}
    select
        episode_id,
        concat_ws('.', measure, '{{ breakdown }}', category) as cost_category_id,
        '{{ breakdown }}' as breakdown,
        category,
        cast(count(paid_day) + sum(fill_count) as integer) as event_count,
        cast(30 * count(paid_day) + coalesce(sum(fill_days), 0) as integer) as priced_days,
        cast(sum(amount) as decimal(18, 2)) as amount,
        {{ mips_measure_value('measure') }} as mips_measure
    from {{ breakdown }}_days
    group by episode_id, measure, category
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
