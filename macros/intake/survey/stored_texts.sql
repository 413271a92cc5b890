{# The diagnosis columns that the input has, as text. #}
{% macro stored_diagnoses() %}
    {% set stored_types = respiratory_episodes.stored_types(respiratory_episodes.format_relation('medical_claim')) %}
    {% set texts = [] %}
    {% for name, kind in respiratory_episodes.standard_table('medical_claim').columns.items() if kind == 'diagnosis' and name in stored_types %}
        {% do texts.append('cast(' ~ name ~ ' as string)') %}
    {% endfor %}
    {{ return(texts or ['cast(null as string)']) }}
{% endmacro %}


{#
    Adds to `texts` the columns `trimmed` and `cleaned`: what each distinct `stored` text means. Both are null for a
    blank. Blanks stay, since a filter would be moved into the scan and tried on every row.
#}
{% macro cleaned_texts(texts, kind) %}
    {% set words = respiratory_episodes.vocabularies() %}
    select *, case when trimmed is not null then {{ respiratory_episodes.clean_value(kind, 'trimmed', words) }} end as cleaned
    from (select *, {{ respiratory_episodes.filled_text('stored', words) }} as trimmed from {{ texts }}) as trimmed_texts
{% endmacro %}


{% macro has_stored_diagnosis(spellings) -%}
    {% for diagnosis in respiratory_episodes.stored_diagnoses() -%}
        {{ diagnosis }} in (select spellings.stored from {{ spellings }} as spellings){{ ' or ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{#
    True for a stored medical row that is needed in full: any but a professional one of someone outside every cohort.
    Only known words are written into the SQL, which is logged.
#}
{% macro is_needed_in_full() -%}
    {%- set spellings = respiratory_episodes.built_rows(ref('stg_claim_kinds'), 'column_name, stored, is_professional') -%}
    {%- set types = spellings | selectattr(0, 'eq', 'claim_type') | selectattr(2) | map(attribute=1) | list -%}
    {%- set settings = spellings | selectattr(0, 'eq', 'care_setting') | selectattr(2, 'eq', false) | map(attribute=1) | list -%}
    coalesce(
        cast(person_id as string) in (select candidates.stored from {{ ref('stg_cohort_candidates') }} as candidates)
        or {{ 'cast(claim_type as string) not in (' ~ respiratory_episodes.text_list(types) ~ ')' if types else 'true' }}
        {%- if settings %}
        or coalesce(cast(care_setting as string) in (
            select kinds.stored from {{ ref('stg_claim_kinds') }} as kinds
            where kinds.column_name = 'care_setting' and not kinds.is_professional
        ), false)
        {%- endif %},
        true
    )
{%- endmacro %}
