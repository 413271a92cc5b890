{#
    All files of one kind, or the warehouse table, as one table with each row's origin. For the standard format it
    has only the columns that some file has, in their stored types. For the others it has every column, as text.
#}
{% macro read_input(kind, input_format='standard') %}
    {% set prepared = ref('stg_input_files') %}
    {% set words = respiratory_episodes.vocabularies() if input_format != 'standard' %}
    {% set own_model = (var('input_models', none) or {}).get(kind) %}
    {% set own_model = ref(own_model) if own_model else none %}
    {% set declared = source('episodes_input', kind) if not var('input_models', none) %}
    {% if not execute %}
        {{ return('select 1') }}
    {% endif %}
    {% set layout = respiratory_episodes.file_kinds(input_format)[kind] %}
    {% set sources = respiratory_episodes.file_sources(kind, layout, prepared) if respiratory_episodes.reads_files()
        else respiratory_episodes.table_sources(respiratory_episodes.input_table(declared, layout) if declared else own_model) %}

    {% set present = [] %}
    {% for part in sources %}
        {% do part.update({'names': respiratory_episodes.matched_columns(part, layout)}) %}
        {% do present.extend(part.names) %}
    {% endfor %}
    {% set is_standard = input_format == 'standard' %}
    {% set columns = layout.columns | select('in', present if is_standard else layout.columns) | list %}
    {% set mixed = respiratory_episodes.mixed_columns(sources) %}

    {%- for part in sources %}
        select
            {{ part.file }} as source_file,
            {{ part.row_number }} as source_row_number
            {%- for column in columns %},
            {% set value = respiratory_episodes.quoted_name(part.names[column]) if column in part.names else 'null' -%}
            {% if not is_standard %}{{ respiratory_episodes.filled_text(value, words, column in layout.get('free_text', [])) if column in part.names else 'cast(null as string)' }}
            {%- elif column in mixed and column in part.names %}{{ respiratory_episodes.stored_value_as_text(
                value, layout.columns[column], part.columns[part.names[column]]
            ) }}
            {%- else %}{{ value }}{% endif %} as {{ column }}
            {%- endfor %}
        from {{ part.table_expression }}
        {{ 'union all' if not loop.last }}
    {%- else %}
        select
            cast(null as string) as source_file,
            cast(null as bigint) as source_row_number
            {%- for column in columns %},
            cast(null as string) as {{ column }}
            {%- endfor %}
        where false
    {%- endfor %}
{% endmacro %}


{# The columns that files store in different types. Only these become text, which is slower to clean. #}
{% macro mixed_columns(sources) %}
    {% set first_types, mixed = {}, [] %}
    {% for source in (sources if sources | length > 1 else []) %}
        {% for column, name in source.names.items() if first_types.setdefault(column, source.columns[name]) != source.columns[name] %}
            {% do mixed.append(column) %}
        {% endfor %}
    {% endfor %}
    {{ return(mixed) }}
{% endmacro %}


{# A number stored as a number gets nine decimals, so that no convention reads its point as a thousands mark. #}
{% macro stored_value_as_text(value, kind, stored_type) -%}
    {%- if kind in ('amount', 'quantity') and modules.re.match('decimal|double|float', stored_type) -%}
        coalesce(cast(try_cast({{ value }} as decimal(28, 9)) as string), cast({{ value }} as string))
    {%- else -%}
        cast({{ value }} as string)
    {%- endif -%}
{%- endmacro %}


{# Maps each of the layout's columns to the name that the source gives it, and stops if a required one is missing. #}
{% macro matched_columns(source, layout) %}
    {% set by_key = {} %}
    {% for name in source.columns %}
        {% do by_key.update({modules.re.sub('[^a-z0-9]', '', name | lower): name}) %}
    {% endfor %}
    {% set names = {} %}
    {% for given, column in layout.get('aliases', {}).items() | list + zip(layout.columns, layout.columns) | list %}
        {% if given | replace('_', '') in by_key %}
            {% do names.update({column: by_key[given | replace('_', '')]}) %}
        {% endif %}
    {% endfor %}
    {% for requirement in layout.required %}
        {% set choices = [requirement] if requirement is string else requirement %}
        {% if not choices | select('in', names) | list %}
            {% do respiratory_episodes.stop(source.name ~ ' lacks the required column ' ~ choices | join(' or ') ~ '. Add it, or rename the column that holds it.') %}
        {% endif %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{# Files with the same columns are read in one scan. A `column=value` folder adds a column of text. #}
{% macro file_sources(kind, layout, prepared) %}
    {% set groups = {} %}
    {% set files = respiratory_episodes.built_rows(
        prepared, 'source_file, parquet_path, column_types, folder_values', "file_kind = '" ~ kind ~ "' and parquet_path is not null"
    ) %}
    {% for name, path, columns, folder_values in files %}
        {% if 'name_rule' in layout and not modules.re.search(layout.name_rule[0], name) %}
            {% do respiratory_episodes.stop(name ~ ' ' ~ layout.name_rule[1]) %}
        {% endif %}
        {% set labels = dict(fromjson(folder_values), scanned_name=name) %}
        {% set group = groups.setdefault((columns, labels | join(' ')), {'columns': fromjson(columns), 'paths': [], 'labels': {}}) %}
        {% do group.paths.append(path) %}
        {% for column, value in labels.items() %}
            {% do group.labels.setdefault(column, []).append(value) %}
            {% do group.columns.update({column: 'string'}) %}
        {% endfor %}
    {% endfor %}

    {% set sources = [] %}
    {% for group in groups.values() %}
        {% do sources.append({
            'name': group.labels.scanned_name[0], 'file': 'scanned_name', 'row_number': 'scanned_row', 'columns': group.columns,
            'table_expression': respiratory_episodes.labelled_parquet(group.paths, group.labels),
        }) %}
    {% endfor %}
    {{ return(sources) }}
{% endmacro %}


{# A source's table in input_schema, if there is one. #}
{% macro input_table(declared, layout) %}
    {% set relation = adapter.get_relation(declared.database, declared.schema, declared.identifier) %}
    {% if not relation and layout.get('is_required') %}
        {% do respiratory_episodes.stop("No table " ~ declared.identifier ~ " in input_schema '" ~ declared.schema ~ "'.") %}
    {% endif %}
    {{ return(relation) }}
{% endmacro %}


{% macro table_sources(relation) %}
    {{ return([{
        'name': relation.schema ~ '.' ~ relation.identifier,
        'file': respiratory_episodes.text_literal(relation.schema ~ '.' ~ relation.identifier),
        'row_number': respiratory_episodes.scan_position(),
        'table_expression': relation,
        'columns': adapter.get_columns_in_relation(relation) | map(attribute='name') | list,
    }] if relation else []) }}
{% endmacro %}
