{# Rounds to cents, halves away from zero. The nudge keeps a true half from being lost to floating point. #}
{% macro to_cents(amount) -%}
    cast(
        cast(sign({{ amount }}) * floor(abs(cast({{ amount }} as double)) * 100 + 0.5000001) as decimal(18, 0)) * 0.01
        as decimal(18, 2)
    )
{%- endmacro %}


{# A sum of doubles depends on the order of its rows. A sum of decimals does not. #}
{% macro exact_sum(value, window=none) -%}
    cast(sum(cast({{ value }} as decimal(30, 10))){{ ' over ' ~ window if window }} as double)
{%- endmacro %}


{% macro exact_mean(value) -%}
    ({{ respiratory_episodes.exact_sum(value) }} / nullif(count({{ value }}), 0))
{%- endmacro %}


{#
    Exact percentiles by SAS definition 5: the value at rank n × p rounded up, averaged with the next
    value when n × p is whole. `percents` maps each output column to an expression from 0 to 100.
    Gives the keys and those columns.
#}
{% macro exact_percentiles(rows, value, keys, percents) %}
    {% set keys = keys | join(', ') %}
    select
        {{ keys }}
        {%- for name, percent in percents.items() %},
        {{ respiratory_episodes.exact_mean(
            'case when value_count * ' ~ percent ~ ' between (value_rank - 1) * 100 and value_rank * 100 then ' ~ value ~ ' end'
        ) }} as {{ name }}
        {%- endfor %}
    from (
        select
            *,
            row_number() over (partition by {{ keys }} order by {{ value }}) as value_rank,
            count(*) over (partition by {{ keys }}) as value_count
        from {{ rows }}
        where {{ value }} is not null
    ) as ranked_values
    group by {{ keys }}
{% endmacro %}


{# The sample variance, from exact sums. #}
{% macro exact_variance(value) -%}
    (
        greatest(
            cast(sum(cast(power({{ value }}, 2) as decimal(38, 6))) as double)
            - power({{ respiratory_episodes.exact_sum(value) }}, 2) / count({{ value }}),
            0
        ) / nullif(count({{ value }}) - 1, 0)
    )
{%- endmacro %}


{# A quantile of the gamma distribution with mean 1, at the normal deviate `z`, by Wilson and Hilferty's cube. #}
{% macro gamma_quantile(deviation, z) -%}
    power(1 - power({{ deviation }}, 2) / 9 + ({{ z }}) * {{ deviation }} / 3, 3)
{%- endmacro %}
