{#
    The table build_ledger records the settings under which each model was built and each data test passed. A node is
    taken off before it runs and put back when it has succeeded, so a failed or killed build leaves nothing untrue.
    In memory, a ledger maps each node's id to its settings, as JSON. One more row lists what the last run left unfinished.
#}

{% macro ledger_rows() %}
    {{ return(respiratory_episodes.rows_of(respiratory_episodes.table_beside('int_parameters', 'build_ledger'))) }}
{% endmacro %}


{% macro read_ledger() %}
    {% set ledger = {} %}
    {% for settings, ids in respiratory_episodes.ledger_rows() if settings != 'unfinished' %}
        {% do ledger.update({}.fromkeys(ids.split(), settings)) %}
    {% endfor %}
    {{ return(ledger) }}
{% endmacro %}


{# `dbt retry` does not tell what it will run. That is what the last run left unfinished. #}
{% macro selected_nodes() %}
    {% set unfinished = [] if selected_resources else respiratory_episodes.ledger_rows() | selectattr(0, 'eq', 'unfinished') | list %}
    {% set ids = (unfinished[0][1] or '').split() if unfinished else selected_resources %}
    {{ return({}.fromkeys(ids | select('in', respiratory_episodes.runnable_nodes()))) }}
{% endmacro %}


{% macro write_ledger(ledger, unfinished) %}
    {% set relation = respiratory_episodes.table_beside('int_parameters', 'build_ledger') %}
    {% set rows = ["select 'unfinished' as settings, '" ~ unfinished | join(' ') ~ "' as node_ids"] %}
    {% for settings, entries in ledger.items() | groupby(1, case_sensitive=true) %}
        {% do rows.append('select ' ~ respiratory_episodes.text_literal(settings) ~ ", '" ~ entries | map('first') | join(' ') ~ "'") %}
    {% endfor %}
    {% do respiratory_episodes.replace_table(relation, rows | join(' union all ')) %}
{% endmacro %}


{#
    What a run will do to the ledger, once it is known to read nothing out of date:
    `settings` as JSON, the `selected` nodes, the `ledger` while it runs, and the nodes on it that are `standing`
    under these settings.
#}
{% macro plan_build(selected) %}
    {% set nodes = respiratory_episodes.runnable_nodes() %}
    {% set now = respiratory_episodes.build_settings() %}
    {% set recorded = respiratory_episodes.read_ledger() if selected | length < nodes | length else {} %}

    {% set stale, changing = {}, [] %}
    {% for settings, entries in recorded.items() | groupby(1, case_sensitive=true) %}
        {% set differences = respiratory_episodes.differences_between(fromjson(settings), now) %}
        {% set sharing = [] %}
        {% for name in differences if respiratory_episodes.is_sharing_setting(name) %}
            {% do sharing.append(name) %}
        {% endfor %}
        {% set touched = respiratory_episodes.touched_nodes(differences | reject('in', sharing) | list) %}
        {% set touched_by_sharing = respiratory_episodes.sharing_models() if sharing else [] %}
        {% for id, _ in entries if id in touched or id in touched_by_sharing %}
            {% do stale.update({id: differences.values() | list}) %}
            {% do changing.append(id) if id in touched and id in selected %}
        {% endfor %}
    {% endfor %}
    {% do respiratory_episodes.refuse_stale_reads(nodes, selected, recorded, stale) %}

    {# Staging may find other files, and numbers its rows afresh. #}
    {% for id in selected if nodes[id].resource_type == 'model' and nodes[id].name.startswith('stg_') %}
        {% do changing.append(id) %}
    {% endfor %}
    {% set outdated = respiratory_episodes.with_descendants(changing) %}
    {% set ledger = {} %}
    {% for id, settings in recorded.items() if id in nodes and id not in selected and id not in outdated %}
        {# A test of nothing but rebuilt models has to run again. #}
        {% set tested = nodes[id].depends_on.nodes if nodes[id].resource_type == 'test' else [] %}
        {% if not tested or tested | reject('in', selected) | list %}
            {% do ledger.update({id: settings}) %}
        {% endif %}
    {% endfor %}
    {{ return({
        'settings': tojson(now, sort_keys=true), 'selected': selected, 'ledger': ledger,
        'standing': {}.fromkeys(ledger | reject('in', stale)),
    }) }}
{% endmacro %}


{# With --defer, what is not selected may come from another warehouse, of which the ledger knows nothing. #}
{% macro refuse_stale_reads(nodes, selected, recorded, stale) %}
    {% set stale_reads, readers, unrecorded, differences = [], [], [], [] %}
    {% for id in selected %}
        {% for read in respiratory_episodes.models_read_by(nodes[id]) if read not in selected %}
            {% if read in stale %}
                {% do stale_reads.append(nodes[read].name) %}
                {% do readers.append(nodes[id].resource_type) %}
                {% do differences.extend(stale[read]) %}
            {% elif read not in recorded and nodes[id].resource_type == 'model' and not invocation_args_dict.get('defer') %}
                {% do unrecorded.append(nodes[read].name) %}
            {% endif %}
        {% endfor %}
    {% endfor %}
    {% if stale_reads %}
        {% do respiratory_episodes.stop(
            'This selection would read ' ~ respiratory_episodes.a_few(stale_reads, 3, ', ') ~ ', built under other settings:\n  '
            ~ respiratory_episodes.a_few(differences, 12, '\n  ')
            ~ '\nNothing was changed. Give the --vars of that build, or build without a selection.'
            ~ ('' if 'model' in readers else ' Only tests read them, which --indirect-selection cautious leaves out.')
        ) %}
    {% elif unrecorded %}
        {% do respiratory_episodes.stop(
            'This selection would read ' ~ respiratory_episodes.a_few(unrecorded, 3, ', ') ~ ', which no finished build of this release'
            ~ ' has made from the present input.\nNothing was changed. Build without a selection, or put + before the names that you select.'
        ) %}
    {% endif %}
{% endmacro %}


{% macro a_few(texts, count, separator) %}
    {% set distinct = texts | unique(case_sensitive=true) | sort %}
    {% set rest = distinct | length - count %}
    {{ return((distinct[:count] + ['and ' ~ rest ~ ' more'] * (1 if rest > 0 else 0)) | join(separator)) }}
{% endmacro %}


{# For an analysis that reads models beneath the marts. A build that stopped early leaves those newer than the marts. #}
{% macro stop_unless_built_with(mart) %}
    {% set ledger = respiratory_episodes.read_ledger() if execute and flags.WHICH == 'show' else {} %}
    {% if ledger and respiratory_episodes.model_id(mart) not in ledger %}
        {% do respiratory_episodes.stop('A later build replaced some of the tables that the marts came from. Build again without a selection.') %}
    {% endif %}
{% endmacro %}
