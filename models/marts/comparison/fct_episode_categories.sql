-- An event is a fill, an admission, an emergency visit, a stay, or else a day of care. It takes a payment to count.
{% for breakdown in ['clinical_theme', 'care_setting', 'service'] %}
    select
        episode_id,
        concat_ws('.', measure, '{{ breakdown }}', {{ breakdown }}) as cost_category_id,
        '{{ breakdown }}' as breakdown,
        {{ breakdown }} as category,
        cast(count(distinct case when fill_count = 0 and amount > 0 then event_date end) + sum(fill_count) as integer)
            as event_count,
        cast(sum(fill_count) as integer) as fill_count,
        cast(coalesce(sum(days_supply), 0) as integer) as days_supply,
        cast(sum(amount) as decimal(18, 2)) as amount
    from {{ ref('int_episode_events') }}
    group by episode_id, measure, {{ breakdown }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
