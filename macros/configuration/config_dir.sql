{#
    A file in config_dir stands in for the seed of the same name. Where the seed's meta names a `replace_by`
    column, only the lists or rules that the file names are replaced; otherwise the whole table is.
#}

{# Use in place of ref() for any seed that a user may replace. #}
{% macro configured(seed_name) %}
    {% set shipped = respiratory_episodes.shipped_rows(seed_name) %}
    {% set path = respiratory_episodes.config_files().get(seed_name) %}
    {% if not path %}
        {{ return(shipped) }}
    {% endif %}

    {% set seed = respiratory_episodes.configurable_seeds()[seed_name] %}
    {% set given = respiratory_episodes.file_table(path) %}
    {% set names = respiratory_episodes.column_names(given) %}
    {% set key = seed.meta.get('replace_by') %}
    (
        select
            {%- for column, type in seed.column_types.items() %}
            {#- A row copied from a starter list stays labelled as one. #}
            {% if column == 'origin' and column in names -%}
                case when trim({{ respiratory_episodes.quoted_name(names[column]) }}) = 'model-labelled' then 'model-labelled' else 'user' end
            {%- elif column == 'origin' -%} 'user'
            {%- elif column in names -%}
                cast(nullif(trim({{ respiratory_episodes.quoted_name(names[column]) }}), '') as {{ type }})
            {%- else -%} cast(null as {{ type }})
            {%- endif %} as {{ column }}{{ ',' if not loop.last }}
            {%- endfor %}
        from {{ given }}
        {%- if key %}
        union all
        select {{ seed.column_types | join(', ') }}
        from {{ shipped }}
        where cast({{ key }} as string) not in (
            select coalesce(trim({{ respiratory_episodes.quoted_name(names[key]) }}), '') from {{ given }}
        )
        {%- endif %}
    )
{% endmacro %}


{# Maps each CSV file's name, without its ending, to its path. #}
{% macro config_files() %}
    {% set files = {} %}
    {% if execute and respiratory_episodes.typed_var('config_dir') %}
        {% for path in respiratory_episodes.list_files(respiratory_episodes.typed_var('config_dir')) if path.lower().endswith('.csv') %}
            {% set name = path.split('/')[-1][:-4] | lower %}
            {% if name in files %}
                {% do respiratory_episodes.stop('config_dir holds both ' ~ files[name] ~ ' and ' ~ path ~ '. Keep one.') %}
            {% endif %}
            {% do files.update({name: path}) %}
        {% endfor %}
    {% endif %}
    {{ return(files) }}
{% endmacro %}


{# Those that are neither code lists nor parameters. Named, since dbt's graph is not there while it parses. #}
{% macro configurable_tables() %}
    {{ return([
        'hcc_diagnosis_map', 'hcc_edits', 'hcc_hierarchy', 'hcc_interactions', 'ndc_products', 'mips_bands', 'mips_benchmarks',
        'mips_history_rules', 'mips_national_averages', 'mips_service_rules', 'mips_sub_groups', 'code_groups', 'hcc_unmapped_codes',
        'ohio_comorbidities', 'ohio_risk_factors', 'abms_category_review', 'abms_drg_prices', 'abms_drug_prices',
        'abms_exclusions', 'abms_group_prices', 'abms_risk_equations', 'abms_service_prices', 'abms_short_courses',
        'drug_classes', 'ndc_additions', 'drug_brands', 'drug_forms', 'drug_name_words', 'saved_risk_model', 'input_vocabulary',
        'code_labels', 'sensitive_codes',
    ]) }}
{% endmacro %}


{% macro configurable_seeds() %}
    {% set seeds = {} %}
    {% for node in graph.nodes.values() if node.resource_type == 'seed' and node.package_name == 'respiratory_episodes' %}
        {% if node.config.meta.get('required_columns') %}
            {% do seeds.update({node.name: node.config}) %}
        {% endif %}
    {% endfor %}
    {{ return(seeds) }}
{% endmacro %}


{# A misspelt file or column would leave the shipped list in force unnoticed, so both stop the build. #}
{% macro check_config_dir() %}
    {% set stop = respiratory_episodes.stop %}
    {% set files = respiratory_episodes.config_files() %}
    {% set seeds = respiratory_episodes.configurable_seeds() %}
    {% if respiratory_episodes.typed_var('config_dir') and not files %}
        {% do stop("config_dir '" ~ respiratory_episodes.typed_var('config_dir') ~ "' does not exist or holds no CSV file.") %}
    {% endif %}
    {% for name, path in files.items() %}
        {% if name not in seeds %}
            {% do stop(path ~ ' replaces nothing. Name it after one of: ' ~ seeds | sort | join('.csv, ') ~ '.csv.') %}
        {% endif %}
        {% set given = respiratory_episodes.file_table(path) %}
        {% set names = respiratory_episodes.column_names(given) %}
        {% set types = seeds[name].column_types %}
        {% if not names | select('in', types) | list %}
            {#- The first row may then be data. #}
            {% do stop(path ~ ' has no header that names any of its columns, which are ' ~ types | join(', ') ~ '.') %}
        {% endif %}
        {% for column in names if column not in types %}
            {% do stop(path ~ " has the unknown column '" ~ column ~ "'. Its columns are " ~ types | join(', ') ~ '.') %}
        {% endfor %}
        {% for column in seeds[name].meta.required_columns if column not in names %}
            {% do stop(path ~ ' lacks the required column ' ~ column ~ '.') %}
        {% endfor %}
        {% for column in names %}
            {% set text = "nullif(trim(" ~ respiratory_episodes.quoted_name(names[column]) ~ "), '')" %}
            {% set is_required = column in seeds[name].meta.required_columns %}
            {% for row in run_query(
                'select ' ~ text ~ ' from ' ~ given ~ ' where try_cast(' ~ text ~ ' as ' ~ types[column] ~ ') is null'
                ~ ('' if is_required else ' and ' ~ text ~ ' is not null') ~ ' limit 1'
            ) %}
                {% do stop(path ~ ' has a row whose ' ~ column ~ ' is ' ~ ('blank.' if row[0] is none else "'" ~ row[0] ~ "', not a number.")) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
