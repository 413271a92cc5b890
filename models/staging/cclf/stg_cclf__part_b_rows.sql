-- Every delivery of each professional (CCLF5) and DME (CCLF6) line, with the key that a claim's versions share
-- (Information Packet 5.1.2).
{{ config(enabled=format_is_on('cclf'), materialized='working_table') }}

{% set kinds = cclf_layout() %}
{% set columns = (kinds.cclf_5.columns + kinds.cclf_6.columns) | unique
    | reject('in', ['file_name', 'file_date', 'bene_mbi_id']) | list %}

with
{% for number in ['5', '6'] %}
    given_{{ number }} as (
        {{ with_current_mbi(cclf_rows(number)) }}
    ),

    delivered_{{ number }} as (
        {{ with_redeliveries('given_' ~ number, number, 'claim_key, try_cast(clm_line_num as integer)') }}
    ){{ ',' if not loop.last }}
{% endfor %}

{% for number, care_setting in [('5', 'professional'), ('6', 'dme')] %}
    select
        '{{ care_setting }}' as care_setting,
        source_file,
        source_row_number,
        person_id,
        claim_key,
        is_latest,
        is_outdated,
        {% for column in columns %}
            {{ column if column in kinds['cclf_' ~ number].columns else 'cast(null as string) as ' ~ column }},
        {% endfor %}
        concat_ws('|', person_id, coalesce({{ without_leading_zeros('clm_cntl_num') }}, clm_from_dt)) as natural_key
    from delivered_{{ number }}
    {% if not loop.last %}
        union all
    {% endif %}
{% endfor %}
