{# What a run was asked for, and how that differs from an earlier one. #}

{% macro build_variables() %}
    {% set variables = {} %}
    {% for name in respiratory_episodes.variable_names() %}
        {% set value = respiratory_episodes.mips_measure() if name == 'mips_measure' else respiratory_episodes.typed_var(name) %}
        {% if value is not none %}
            {% do variables.update({name: value | string if name.endswith('_start_date') else value}) %}
        {% endif %}
    {% endfor %}
    {{ return(variables) }}
{% endmacro %}


{# The parameters that only Ohio's sharing step reads. #}
{% macro sharing_parameters() %}
    {{ return([
        'acceptable_threshold', 'commendable_threshold', 'gain_sharing_limit', 'gain_share_proportion',
        'risk_share_proportion', 'quality_metric_01_threshold', 'quality_metric_02_threshold', 'acceptable_percentile',
        'commendable_percentile', 'gain_sharing_limit_percentile', 'minimum_paps_to_derive',
    ]) }}
{% endmacro %}


{# A fingerprint of the variables, with or without Ohio's sharing parameters. #}
{% macro settings_of(variables, with_sharing) %}
    {% set sharing = [] if with_sharing else respiratory_episodes.sharing_parameters() %}
    {% set ohio = [] %}
    {% for condition, given in respiratory_episodes.user_parameters('ohio').items() %}
        {% for parameter, value in given | dictsort if parameter not in sharing %}
            {% do ohio.append([condition, parameter, value]) %}
        {% endfor %}
    {% endfor %}
    {{ return('md5 ' ~ local_md5(tojson(dict(variables, ohio_parameters=ohio), sort_keys=true))) }}
{% endmacro %}


{#
    All that decides the results besides the claims, as text by name: each variable, each parameter that the user
    gave (`ohio_parameters.asthma.icu_days`), and a fingerprint of each file in config_dir (`mips_bands.csv`) and each
    seed (`seeds/mips/mips_bands.csv`).
#}
{% macro build_settings() %}
    {% set settings = {} %}
    {% for name, value in respiratory_episodes.build_variables().items() if name != 'config_dir' and not name.endswith('_parameters') %}
        {% set is_list = value is sequence and value is not string and value is not mapping %}
        {% do settings.update({name: '[' ~ value | map('string') | sort | join(', ') ~ ']' if is_list else value | string}) %}
    {% endfor %}
    {% for measure in respiratory_episodes.measure_names() %}
        {% for condition, given in respiratory_episodes.user_parameters(measure).items() %}
            {% for parameter, value in given.items() %}
                {% do settings.update({[measure ~ '_parameters', condition, parameter] | select | join('.'): value}) %}
            {% endfor %}
        {% endfor %}
    {% endfor %}
    {% for name, path in respiratory_episodes.config_files().items() if not name.endswith('_parameters') %}
        {% set given = respiratory_episodes.file_table(path) %}
        {% set names = respiratory_episodes.column_names(given) %}
        {% set columns = [] %}
        {% for column in names | sort %}
            {% do columns.append(respiratory_episodes.quoted_name(names[column])) %}
        {% endfor %}
        {% set rows = respiratory_episodes.sorted_text_list(respiratory_episodes.stable_id(columns)) %}
        {% set contents = run_query("select concat(count(*), ' rows, ', md5(coalesce(" ~ rows ~ ", ''))) from " ~ given)[0][0] %}
        {% do settings.update({name ~ '.csv': [contents, names | sort] | string}) %}
    {% endfor %}
    {% for seed in respiratory_episodes.project_nodes(['seed']) %}
        {% do settings.update({'seeds/' ~ seed.path | replace('\\', '/'): seed.checksum.checksum[:12]}) %}
    {% endfor %}
    {{ return(settings) }}
{% endmacro %}


{# Each setting that differs, in words, by name. #}
{% macro differences_between(before, now) %}
    {% set differences = {} %}
    {% for name in (before | list + now | list) | unique if before.get(name) != now.get(name) %}
        {% do differences.update({name:
            name ~ (
                ' has changed' if '/' in name or (name in before and name in now)
                else ' was not in config_dir' if name in now else ' was in config_dir, and is not given now'
            )
            if name.endswith('.csv') else name ~ ' was ' ~ before.get(name, 'not set') ~ ', and is now ' ~ now.get(name, 'not set')
        }) %}
    {% endfor %}
    {{ return(differences) }}
{% endmacro %}
