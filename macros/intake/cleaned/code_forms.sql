{# A code takes its system's form before any list sees it. Each macro takes trimmed text. #}

{# Restores the leading zeros of a code that was stored as a number, and drops a trailing ".0". #}
{% macro zero_padded(text, width) -%}
    case
        when length({{ text }}) >= {{ width }} and not contains({{ text }}, '.') then {{ text }}
        when {{ respiratory_episodes.fits_pattern(text, '[0-9]+([.]0*)?') }}
            then concat(repeat('0', {{ width }} - length(split_part({{ text }}, '.', 1))), split_part({{ text }}, '.', 1))
        else {{ text }}
    end
{%- endmacro %}


{# Drops the zeros of a wider field too. #}
{% macro digits_form(text, width) -%}
    upper(case
        when {{ respiratory_episodes.fits_pattern(text, '0+[0-9]{%s}' % width) }} then right({{ text }}, {{ width }})
        else {{ respiratory_episodes.zero_padded(text, width) }}
    end)
{%- endmacro %}


{# CMS's two characters. A NUCC taxonomy code gives its own specialty, or else that of its first four characters. #}
{% macro specialty_form(text, words) -%}
    {%- set codes, stems = {}, {} -%}
    {%- for word, meaning in words.get('taxonomy', {}).items() -%}
        {%- do (stems if word | length == 4 else codes).update({word: meaning}) -%}
    {%- endfor -%}
    upper(coalesce(
        case when length({{ text }}) = 10 then coalesce(
            {{ respiratory_episodes.meaning_of(text, codes) }},
            {{ respiratory_episodes.meaning_of('left(' ~ text ~ ', 4)', stems) }}
        ) end,
        {{ respiratory_episodes.digits_form(text, 2) }}
    ))
{%- endmacro %}


{# An ICD-9 code has `width` digits before its dot. With fewer it lost zeros, and with more the dot is a number's. #}
{% macro icd_form(text, width) -%}
    upper(case
        when not contains({{ text }}, '.') then {{ text }}
        when {{ respiratory_episodes.fits_pattern(text, '[0-9]{%d,}[.]0*' % (width + 1)) }} then split_part({{ text }}, '.', 1)
        else concat({{ respiratory_episodes.zero_padded("split_part(" ~ text ~ ", '.', 1)", width) }}, split_part({{ text }}, '.', 2))
    end)
{%- endmacro %}


{# No diagnosis ends in Y, U or W, and only some fractures of seven characters end in N. #}
{% macro has_admission_letter(text, words) -%}
    {%- set fractures = (words.get('diagnosis_ending_in_n') or ['none']) | join('|') -%}
    ({{ respiratory_episodes.fits_pattern('lower(' ~ text ~ ')', '[0-9a-z][0-9][0-9a-z][.]?[0-9a-z]{0,4}[ :/-]*[ynuw]') }}
    and not {{ respiratory_episodes.fits_pattern('lower(' ~ text ~ ')', '(' ~ fractures ~ ')[.]?[0-9x]{3}n') }})
{%- endmacro %}


{# The letter is marked and then cut, so that the long expression before it is written once. #}
{% macro diagnosis_form(text, words) -%}
    {%- set mark = "case when " ~ respiratory_episodes.has_admission_letter(text, words) ~ " then '#' else '' end" -%}
    {{ respiratory_episodes.replace_pattern('concat(' ~ respiratory_episodes.icd_form(text, 3) ~ ', ' ~ mark ~ ')', '[ :/-]*[YNUW]#$', '') }}
{%- endmacro %}


{# Three digits, and then any severity after a dash. Of four digits, the first is a zero or the last a severity. #}
{% macro drg_form(text) -%}
    {%- set pattern = '^(?:MS|APR)?[ _-]?(?:DRG)?[ _-]?0*([0-9]{1,3})(?:[.]0*|[ ./_-]+([0-4]))?$' -%}
    {%- set part = "regexp_extract(upper(" ~ text ~ "), '" ~ pattern ~ "', %d)" -%}
    case
        when {{ respiratory_episodes.fits_pattern(text, '0?[1-9][0-9]{2}[1-4]') }}
            then concat(left(right({{ text }}, 4), 3), '-', right({{ text }}, 1))
        when {{ part % 1 }} != '' then concat_ws('-', lpad({{ part % 1 }}, 3, '0'), nullif({{ part % 2 }}, ''))
        else upper({{ text }})
    end
{%- endmacro %}


{# A leading zero is no part of a bill type, which may lack its frequency. #}
{% macro bill_type_form(text) -%}
    upper({{ respiratory_episodes.replace_pattern(text, '^0+|[.].*$', '') }})
{%- endmacro %}


{# Eleven digits. Ten that nothing divides could be any of three codes, and are settled by stg_ndc_forms. #}
{% macro ndc_form(text) -%}
    {%- set parted = respiratory_episodes.replace_pattern(text, '[ *.-]+', '-') -%}
    case
        when {{ respiratory_episodes.fits_pattern(parted, '0?[0-9]{1,5}-[0-9]{1,4}-[0-9]{1,2}') }} then concat(
            right(lpad(split_part({{ parted }}, '-', 1), 6, '0'), 5),
            lpad(split_part({{ parted }}, '-', 2), 4, '0'),
            lpad(split_part({{ parted }}, '-', 3), 2, '0')
        )
        when {{ respiratory_episodes.fits_pattern(text, '[0-9]{10}([.]0*)?') }} then left({{ text }}, 10)
        when {{ respiratory_episodes.fits_pattern(text, '(N4|0)[0-9]{11}') }} then right({{ text }}, 11)
        else {{ respiratory_episodes.zero_padded(text, 11) }}
    end
{%- endmacro %}


{# A procedure code followed by its modifier, as in 99213-25. #}
{% macro has_joined_modifier(code) -%}
    case when length({{ code }}) > 5 then {{ respiratory_episodes.fits_pattern(code, '[0-9A-Z][0-9]{3}[0-9A-Z][ :-]?[0-9A-Z]{2}') }} end
{%- endmacro %}


{# True when the text is more than the code with other padding or dots. None for a kind that has no such forms. #}
{% macro is_reshaped(kind, text, value, words) %}
    {{ return({
        'digits_5': respiratory_episodes.has_joined_modifier(text),
        'diagnosis': respiratory_episodes.has_admission_letter(text, words),
        'drg': 'not ' ~ respiratory_episodes.fits_pattern(text, '[0-9]{1,3}([.]0*)?') ~ ' and ' ~ respiratory_episodes.fits_pattern(value, '[0-9-]+'),
        'specialty': 'length(' ~ text ~ ') = 10 and length(' ~ value ~ ') = 2',
        'bill_type': respiratory_episodes.fits_pattern(text, '0[1-9][0-9]'),
        'ndc': respiratory_episodes.fits_pattern(text, '[0-9]{10}|N4.*|[0-9]+[ *].*'),
    }.get(kind)) }}
{% endmacro %}


{# ICD-9 and ICD-10 share some codes. Without a stated type, the claim's end date decides. #}
{% macro icd_version(code_type, claim_end_date, suffix) -%}
    case
        when contains({{ code_type }}, '10') or {{ code_type }} = '0' then 'icd10{{ suffix }}'
        when contains({{ code_type }}, '9') then 'icd9{{ suffix }}'
        when {{ claim_end_date }} >= date '2015-10-01' then 'icd10{{ suffix }}'
        else 'icd9{{ suffix }}'
    end
{%- endmacro %}


{# 7 for a replacement and 8 for a void, however the extract says it. #}
{% macro claim_frequency(code, words) -%}
    case
        when {{ code }} is null or {{ code }} in ('1', '2', '3', '4', '7', '8') then {{ code }}
        else coalesce({{ respiratory_episodes.meaning_of(code, words.get('claim_frequency')) }}, right({{ code }}, 1))
    end
{%- endmacro %}
