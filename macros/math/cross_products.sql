{#
    The sums that least squares needs when every term is 0 or 1: one row per stratum and pair of terms that occur
    together, the intercept included. `outcomes` has episode_id, stratum and a decimal outcome. `episode_terms` has
    episode_id, term, term_order and is_dropped_if_negative. With `has_trials`, the fit is repeated with ever fewer terms.
    With a `p_value_limit`, an expression on `outcomes`, a term that may not be negative must also be significant.
#}
{% macro cross_products(measure, outcomes, episode_terms, has_trials=false, p_value_limit='null') %}
    {% set design %}
        select episode_id, term, term_order, is_dropped_if_negative from {{ episode_terms }}
        union all
        select episode_id, 'intercept', 0, false from {{ outcomes }}
    {% endset %}
    select
        '{{ measure }}' as measure,
        {{ has_trials | lower }} as has_trials,
        outcomes.stratum,
        first_terms.term,
        cast(first_terms.term_order as integer) as term_order,
        first_terms.is_dropped_if_negative,
        max(cast({{ p_value_limit }} as double)) as p_value_limit,
        second_terms.term as other_term,
        count(*) as episode_count,
        cast(sum(outcomes.outcome) as double) as outcome_sum,
        cast(sum(cast(power(outcomes.outcome, 2) as decimal(38, 6))) as double) as outcome_square_sum
    from ({{ design }}) as first_terms
    inner join ({{ design }}) as second_terms
        on first_terms.episode_id = second_terms.episode_id and first_terms.term_order >= second_terms.term_order
    inner join {{ outcomes }} as outcomes on first_terms.episode_id = outcomes.episode_id
    group by outcomes.stratum, first_terms.term, first_terms.term_order, first_terms.is_dropped_if_negative, second_terms.term
{% endmacro %}
