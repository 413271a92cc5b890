{# What the models of the CCLF feed share. #}

{#
    All deliveries of one file, with a tilde as blank. `delivery_date` is the Dyymmdd of the file's name, or of the
    FILE_NAME or FILE_DATE that a conversion added. `claim_key` is the claim's id, with or without its leading zeros.
#}
{% macro cclf_rows(number) %}
    {% set columns = respiratory_episodes.cclf_layout()['cclf_' ~ number].columns | reject('in', ['file_name', 'file_date']) | list %}
    select
        given.source_file,
        source_row_number,
        {%- for column in columns %}
        nullif({{ column }}, '~') as {{ column }},
        {%- endfor %}
        {%- if 'cur_clm_uniq_id' in columns %}
        {{ respiratory_episodes.without_leading_zeros('cur_clm_uniq_id') }} as claim_key,
        {%- endif %}
        coalesce(
            {{ respiratory_episodes.cclf_delivery_date('file_name') }},
            {{ respiratory_episodes.parsed_date('file_date') }},
            files.delivery_date
        ) as delivery_date
    from ({{ respiratory_episodes.read_input('cclf_' ~ number, 'cclf') }}) as given
    inner join {{ ref('stg_cclf__deliveries') }} as files on given.source_file = files.source_file
{% endmacro %}


{% macro cclf_delivery_date(name) -%}
    {%- set part = "regexp_extract(" ~ name ~ ", '.*[._][Dd]([0-9]{2})([0-9]{2})([0-9]{2})(?:[^0-9]|$)', %d)" -%}
    try_cast(concat('20', {{ part % 1 }}, '-', {{ part % 2 }}, '-', {{ part % 3 }}) as date)
{%- endmacro %}


{% macro latest_delivery_first() -%}
    delivery_date desc nulls last, source_file desc, source_row_number desc
{%- endmacro %}


{% macro without_leading_zeros(text) -%}
    {{ respiratory_episodes.replace_pattern(text, '^0+', '') }}
{%- endmacro %}


{# `rows`, with the current MBI as `person_id` in place of the column `mbi`. #}
{% macro with_current_mbi(rows, mbi='bene_mbi_id') %}
    select
        {{ respiratory_episodes.columns_except('given', [mbi]) }},
        coalesce(changes.current_mbi, given.{{ mbi }}) as person_id
    from ({{ rows }}) as given
    left join {{ ref('stg_cclf__current_mbis') }} as changes on given.{{ mbi }} = changes.previous_mbi
{% endmacro %}


{#
    Adds to one file's `rows` whether each `is_latest` among the deliveries of its `keys`, and whether it `is_outdated`
    by a later one that differs. Copies that do not differ are left to the intake's own step.
#}
{% macro with_redeliveries(rows, number, keys) %}
    {% set said = respiratory_episodes.cclf_layout()['cclf_' ~ number].columns | reject('in', ['file_name', 'file_date', 'bene_mbi_id']) | list %}
    {% set content = 'hash(' ~ respiratory_episodes.joined_key(said + ['person_id']) ~ ')' %}
    select
        *,
        row_number() over deliveries = 1 as is_latest,
        {{ content }} != first_value({{ content }}) over deliveries as is_outdated
    from {{ rows }}
    window deliveries as (partition by {{ keys }} order by {{ respiratory_episodes.latest_delivery_first() }})
{% endmacro %}


{# A cancellation's amount comes without its minus sign. Text that is no number is passed on, for cleaning to reject. #}
{% macro debit_or_credit(amount, is_cancellation) -%}
    coalesce(
        case when {{ is_cancellation }} then cast(-abs({{ respiratory_episodes.parsed_number(amount, 'decimal(18, 2)') }}) as string) end,
        {{ amount }}
    )
{%- endmacro %}


{# Why a row's CLM_ADJSMT_TYPE_CD cannot be used, or null. #}
{% macro adjustment_type_fault() -%}
    case
        when not {{ respiratory_episodes.fits_pattern('clm_adjsmt_type_cd', '0?[012]([.]0+)?') }} then 'CLM_ADJSMT_TYPE_CD is not 0, 1 or 2'
    end
{%- endmacro %}


{% macro cclf_modifiers() -%}
    {% for position in range(1, 6) -%}
        hcpcs_{{ position }}_mdfr_cd as hcpcs_modifier_{{ position }}{{ ', ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
