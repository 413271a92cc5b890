{# The MIPS seeds describe asthma and COPD. Under another mips_measure, config_dir must stand in for them. #}

{# The shipped lists that serve every chronic condition. #}
{% macro common_mips_lists() %}
    {{ return(['mips_eligible_specialty', 'mips_inpatient_evaluation']) }}
{% endmacro %}


{# The rows of a seed that apply to this build. #}
{% macro shipped_rows(seed_name) %}
    {% set kept = {
        'mips_code_lists': 'list_name in (' ~ respiratory_episodes.text_list(respiratory_episodes.common_mips_lists()) ~ ')',
        'mips_history_rules': 'false', 'mips_service_rules': 'false', 'mips_sub_groups': 'false',
    }.get(seed_name) if not respiratory_episodes.is_asthma_measure() else none %}
    {{ return('(select * from ' ~ ref(seed_name) ~ ' where ' ~ kept ~ ')' if kept else ref(seed_name)) }}
{% endmacro %}


{# The distinct values in one column of a file of config_dir. Empty where the file or the column is absent. #}
{% macro given_values(seed_name, column) %}
    {% set path = respiratory_episodes.config_files().get(seed_name) %}
    {% set table = respiratory_episodes.file_table(path) if path else none %}
    {% set name = respiratory_episodes.column_names(table).get(column) if path else none %}
    {{ return(run_query(
        'select distinct trim(' ~ respiratory_episodes.quoted_name(name) ~ ') from ' ~ table
    ) | map('first') | select | sort if name else []) }}
{% endmacro %}


{# True when another condition goes without a list that the asthma measure ships. #}
{% macro lacks_mips_list(list_name) %}
    {{ return(
        not respiratory_episodes.is_asthma_measure()
        and list_name not in respiratory_episodes.given_values('mips_code_lists', 'list_name')
    ) }}
{% endmacro %}


{# Stops the build, naming all that another condition lacks and cannot do without. #}
{% macro check_condition_lists() %}
    {% if respiratory_episodes.is_asthma_measure() or not respiratory_episodes.measure_is_on('mips') %}
        {{ return('') }}
    {% endif %}
    {% set given_values = respiratory_episodes.given_values %}
    {% set lists = given_values('mips_code_lists', 'list_name') + respiratory_episodes.common_mips_lists() %}
    {% set needs = [] %}
    {% for name in ['mips_trigger_diagnosis', 'mips_trigger_service'] if name not in lists %}
        {% do needs.append('mips_code_lists.csv, with the list ' ~ name) %}
    {% endfor %}
    {% if not given_values('mips_service_rules', 'rule_id') %}
        {% do needs.append('mips_service_rules.csv, with the rules that assign services to an episode') %}
    {% endif %}
    {% for seed_name, columns in {
        'mips_service_rules': ['service_list', 'detail_list', 'diagnosis_list'],
        'mips_history_rules': ['list_name'], 'mips_sub_groups': ['list_name'],
    }.items() %}
        {% set absent = [] %}
        {% for column in columns %}
            {% for name in given_values(seed_name, column) if name.startswith('mips_') and name not in lists %}
                {% do absent.append(name) %}
            {% endfor %}
        {% endfor %}
        {% if absent %}
            {% do needs.append('mips_code_lists.csv, with these lists that ' ~ seed_name ~ '.csv names: ' ~ absent | unique | join(', ')) %}
        {% endif %}
    {% endfor %}
    {% if needs %}
        {% do respiratory_episodes.stop(
            'mips_measure is ' ~ respiratory_episodes.mips_measure() ~ ', and the shipped lists and rules serve only COST_ACOPD_1. '
            ~ 'config_dir needs:\n- ' ~ needs | join('\n- ') ~ "\n`episodes import-lists --mips` writes them from CMS's workbook."
        ) %}
    {% endif %}
{% endmacro %}
