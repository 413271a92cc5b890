{#
    What a trimmed text means as a value of its kind, or null if it cannot be read. `is_european` says that days come
    first, or that commas are decimal.
#}
{% macro clean_value(kind, text, words, is_european='false', takes_months=false) -%}
    {%- set fits = respiratory_episodes.fits_pattern -%}
    {%- set family, _, width = kind.partition('_') -%}
    {%- set is_rounded = "(contains(" ~ text ~ ", '.') or contains(" ~ text ~ ", '+')) and "
        ~ fits(text, '-?[0-9]([.,][0-9]+)?[Ee][+]?[0-9]+') -%}

    {%- if kind == 'date' -%}
        {{ respiratory_episodes.parsed_date(text, is_european, takes_months) }}
    {%- elif kind in ('amount', 'quantity') -%}
        {{ respiratory_episodes.parsed_number(text, respiratory_episodes.value_type(kind), is_european) }}
    {%- elif kind == 'integer' -%}
        case when {{ fits(text, '-?[0-9]+([.]0*|,0{0,2})?') }} then try_cast(regexp_extract({{ text }}, '-?[0-9]+', 0) as integer) end
    {%- elif kind == 'flag' -%}
        try_cast({{ respiratory_episodes.meaning_of(text, words.get(kind)) }} as boolean)
    {%- elif kind == 'sex' or respiratory_episodes.value_choices(kind) -%}
        {%- set choices = respiratory_episodes.value_choices(kind) or ['female', 'male'] -%}
        {{ respiratory_episodes.meaning_of(text, dict(words.get(kind, {}).items() | selectattr(1, 'in', choices))) }}
    {%- elif kind == 'diagnosis' -%}
        {{ respiratory_episodes.diagnosis_form(text, words) }}
    {%- elif kind == 'procedure' -%}
        {{ respiratory_episodes.icd_form(text, 2) }}
    {%- elif kind == 'specialty' -%}
        {{ respiratory_episodes.specialty_form(text, words) }}
    {%- elif family == 'digits' -%}
        {{ respiratory_episodes.digits_form(text, width) }}
    {%- elif family == 'status' -%}
        upper({{ respiratory_episodes.zero_padded(text, width) }})
    {%- elif kind == 'drg' -%}
        {{ respiratory_episodes.drg_form(text) }}
    {%- elif kind == 'bill_type' -%}
        {{ respiratory_episodes.bill_type_form(text) }}
    {%- elif kind in ('id', 'optional_id') -%}
        case
            when {{ is_rounded }} then null
            when {{ text }} like '%.%0' and {{ fits(text, '-?[0-9]+[.]0+') }} then split_part({{ text }}, '.', 1)
            else {{ text }}
        end
    {%- elif kind == 'tin' -%}
        case when {{ is_rounded }} then null else {{ respiratory_episodes.digits_form("translate(" ~ text ~ ", '- ', '')", 9) }} end
    {%- elif kind == 'ndc' -%}
        case when {{ is_rounded }} then null else {{ respiratory_episodes.ndc_form(text) }} end
    {%- elif kind == 'word' -%}
        lower({{ text }})
    {%- else -%}
        {{ text }}
    {%- endif -%}
{%- endmacro %}
