{# Which files an input format reads. #}

{# Each format's model for a standard table. Any other table is read in the standard layout. #}
{% macro input_formats() %}
    {{ return({
        'standard': respiratory_episodes.standard_table_names(),
        'cclf': ['medical_claim', 'pharmacy_claim', 'eligibility', 'other_coverage', 'long_term_care_stay'],
        'synpuf': ['medical_claim', 'pharmacy_claim', 'eligibility'],
        'rif': ['medical_claim', 'pharmacy_claim', 'eligibility'],
        'ohio': ['medical_claim', 'pharmacy_claim', 'eligibility', 'provider_directory', 'other_coverage'],
        'bcda': ['medical_claim', 'pharmacy_claim', 'eligibility'],
    }) }}
{% endmacro %}


{#
    A format's kinds of file: the pattern of their names, their columns, and those that must exist. A pattern is sought
    anywhere in a file's path, put in lower case with an underscore between words.
#}
{% macro file_kinds(input_format=none) %}
    {% set input_format = input_format or var('input_format') %}
    {% set layouts = {
        'cclf': respiratory_episodes.cclf_layout,
        'synpuf': respiratory_episodes.synpuf_layout, 'rif': respiratory_episodes.rif_layout,
        'ohio': respiratory_episodes.ohio_layout,
        'bcda': respiratory_episodes.bcda_layout,
    } %}
    {% set kinds = layouts[input_format]() if input_format in layouts else {} %}
    {% for name in respiratory_episodes.standard_table_names() %}
        {% if input_format == 'standard' or name not in respiratory_episodes.input_formats().get(input_format, []) %}
            {% do kinds.update({name: respiratory_episodes.standard_table(name)}) %}
        {% endif %}
    {% endfor %}
    {% for name, layout in kinds.items() if 'pattern' not in layout %}
        {% do layout.update({
            'pattern': {
                'ohio_member': '(?<!re)members?', 'ohio_claims': '(?<!dis)claims?', 'ohio_provider': 'providers?',
                'ohio_base_rate': 'base_?rates?',
            }.get(name, '(?<!in)' ~ modules.re.sub('y$', '(y|ie)', name).replace('_', '[_/]?') ~ 's?'),
            'example': name.removeprefix('ohio_') ~ '*.csv',
        }) %}
    {% endfor %}
    {{ return(kinds) }}
{% endmacro %}


{# A kind's required columns, set apart by bars, each as the names that can stand for it, set apart by commas. #}
{% macro required_names(layout) %}
    {% set requirements = [] %}
    {% for requirement in layout.required %}
        {% set names = [requirement] if requirement is string else requirement | list %}
        {% for alias, column in layout.get('aliases', {}).items() if column in names %}
            {% do names.append(alias) %}
        {% endfor %}
        {% do requirements.append(names | join(',')) %}
    {% endfor %}
    {{ return(requirements | join('|')) }}
{% endmacro %}


{% macro input_folder() %}
    {{ return(respiratory_episodes.typed_var('input_dir') | string) }}
{% endmacro %}


{# Where files that are not Parquet are copied to: beside the warehouse. #}
{% macro copy_folder() %}
    {{ return((target.get('path') or env_var('EPISODES_DUCKDB', 'warehouse/episodes')) ~ '.input_copies') }}
{% endmacro %}


{# The generator leaves a manifest beside the claims that it makes. #}
{% macro is_demo_input() %}
    {% set folder = respiratory_episodes.input_folder() %}
    {% set paths = respiratory_episodes.list_files(folder) if execute and respiratory_episodes.reads_files() else [] %}
    {{ return((folder.rstrip('/') ~ '/demo_manifest.json') in paths) }}
{% endmacro %}
