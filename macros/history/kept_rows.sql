{#
    The history is kept in tables that only grow. A build adds its rows to each, and last of all a row to kept_periods.
    Rows count only once that row is there, so a build that stops half way replaces nothing.
#}

{# Raise it, with a migration, for any change to the kept tables other than a new column. #}
{% macro history_format() %}
    {{ return(1) }}
{% endmacro %}


{% macro check_history_format() %}
    {% set kept = respiratory_episodes.table_beside('kept_periods', 'kept_periods') %}
    {% for row in respiratory_episodes.rows_of(kept, 'max(format_version)') if (row[0] or 0) > respiratory_episodes.history_format() %}
        {% do respiratory_episodes.stop(
            'The history in this warehouse is in format ' ~ row[0] ~ ', and this release knows only format '
            ~ respiratory_episodes.history_format() ~ '. Nothing was changed. Upgrade, or build into another warehouse.'
        ) %}
    {% endfor %}
{% endmacro %}


{# The periods that this very run adds. #}
{% macro periods_to_keep() -%}
    (
        select {{ respiratory_episodes.columns_except('built', ['is_replacement', 'reason_not_kept']) }}
        from {{ ref('int_periods_to_keep') }} as built
        where built.invocation_id = '{{ invocation_id }}' and built.reason_not_kept is null
    )
{%- endmacro %}


{# The latest periods, for what runs before kept_periods and so cannot refer to it. None on a first build. #}
{% macro periods_kept_so_far() %}
    {% set periods = respiratory_episodes.table_beside('kept_periods', 'kept_periods') if execute else none %}
    {% set exists = periods is not none and adapter.get_relation(periods.database, periods.schema, periods.identifier) %}
    {{ return(respiratory_episodes.latest_periods(periods) ~ ' as latest' if exists else none) }}
{% endmacro %}


{# The latest row of each period. #}
{% macro latest_periods(kept_periods) -%}
    (
        select * from {{ kept_periods }} as kept
        where build_number = (select max(others.build_number) from {{ kept_periods }} as others where others.period_id = kept.period_id)
    )
{%- endmacro %}


{# The rows of a kept table that count, each with what dim_period_history says of its period. #}
{% macro history_of_table(kept_table) %}
    select
        {{ respiratory_episodes.columns_except('kept', ['invocation_id']) }},
        periods.period_start_date,
        periods.period_end_date,
        periods.fitness,
        periods.configuration_hash,
        periods.is_comparable
    from {{ ref(kept_table) }} as kept
    inner join {{ respiratory_episodes.latest_periods(ref('kept_periods')) }} as latest
        on kept.period_id = latest.period_id and kept.invocation_id = latest.invocation_id
    inner join {{ ref('dim_period_history') }} as periods on kept.period_id = periods.period_id
{% endmacro %}


{# A kept table's pre-hook, which clears out the rows that no longer count. Spark's Parquet tables cannot delete. #}
{% macro delete_replaced_rows() %}
    {% set periods = respiratory_episodes.periods_kept_so_far() %}
    {% if target.type == 'duckdb' and is_incremental() and periods %}
        delete from {{ this }} where period_id || invocation_id not in (select period_id || invocation_id from {{ periods }})
    {% endif %}
{% endmacro %}


{# The marts that every build has, besides the history. #}
{% macro shared_marts() %}
    {{ return([
        'dim_codes', 'dim_cost_categories', 'dim_periods', 'dim_providers', 'fct_episode_categories',
        'fct_opportunity_episodes', 'fct_provider_cost_drivers', 'fct_provider_cost_gaps', 'fct_provider_opportunities',
        'fct_provider_scores', 'fct_rejected_claim_lines', 'fct_worklist', 'rpt_configuration', 'rpt_episode_funnel',
        'rpt_input_acceptance', 'rpt_input_files', 'rpt_measure_fitness', 'rpt_output_acceptance', 'rpt_rule_coverage',
        'rpt_saved_risk_model', 'rpt_spend_reconciliation',
    ]) }}
{% endmacro %}
