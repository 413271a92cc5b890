{#
    What is known of each kind of input value. A `digits_<n>` code has n places and is never all zeros. A `status_<n>`
    code is padded to n places, and zero is a real one. An `optional_id` may be filled with a placeholder.
#}

{% macro value_type(kind) %}
    {{ return({
        'date': 'date', 'amount': 'decimal(18, 2)', 'quantity': 'decimal(18, 3)', 'integer': 'integer', 'flag': 'boolean',
    }.get(kind, 'string')) }}
{% endmacro %}


{# What is wrong with a value of this kind that cannot be read. None where any text will do. #}
{% macro value_fault(kind) %}
    {% set choices = respiratory_episodes.value_choices(kind) %}
    {% set rounded = 'was rounded by a spreadsheet, as in 1.23E+11. Export it as text' %}
    {{ return('is not one of ' ~ choices | reject('in', ['dental', 'crossover', 'replaced', 'pending']) | join(', ') if choices else {
        'date': 'is not a date with a four-digit year', 'amount': 'is not an amount', 'quantity': 'is not a number',
        'integer': 'is not a whole number', 'flag': 'is not 0 or 1', 'id': rounded, 'optional_id': rounded, 'tin': rounded,
        'ndc': rounded,
    }.get(kind)) }}
{% endmacro %}


{% macro value_choices(kind) %}
    {{ return({
        'claim_type': ['professional', 'institutional', 'undetermined', 'dental', 'crossover'],
        'claim_status': ['paid', 'denied', 'void', 'replaced', 'pending'],
        'care_setting': ['inpatient', 'outpatient', 'professional', 'snf', 'irf', 'ltch', 'home_health', 'hospice', 'dme'],
    }.get(kind)) }}
{% endmacro %}


{# True when a column is stored as the kind's own type, and so needs no parsing. #}
{% macro is_stored_as(kind, stored_type) %}
    {% set pattern = {
        'date': 'date|timestamp', 'amount': 'decimal|double|float|.*int', 'quantity': 'decimal|double|float|.*int',
        'integer': '.*int', 'flag': 'boolean',
    }.get(kind) %}
    {{ return(pattern is not none and modules.re.match(pattern, stored_type | lower) is not none) }}
{% endmacro %}


{# A pattern for `width` digits that are not all zeros. #}
{% macro nonzero_digits(width) -%}
    {% for zeros in range(width) %}{{ '0' * zeros }}[1-9][0-9]{{ '{%d}' % (width - zeros - 1) }}{{ '|' if not loop.last }}{% endfor %}
{%- endmacro %}


{# Text of this pattern is already clean. Nearly all values are, and testing for it is far cheaper than cleaning. #}
{% macro plain_pattern(kind) %}
    {% set family, _, width = ('digits_2' if kind == 'specialty' else kind).partition('_') %}
    {% set nonzero_digits = respiratory_episodes.nonzero_digits %}
    {% set number = '-?[0-9]{1,12}([.][0-9]{1,2})?' %}
    {% if family == 'digits' %}
        {{ return(nonzero_digits(width | int) ~ ('|[A-Z][0-9A-Z]' if width == '2' else '|[A-Z][0-9]{%d}' % (width | int - 1))) }}
    {% elif family == 'status' %}
        {{ return('[0-9]{%s,}' % width) }}
    {% endif %}
    {{ return({
        'date': '(19|20)[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])', 'amount': number, 'quantity': number,
        'integer': '[0-9]{1,9}', 'flag': '[01]', 'sex': 'female|male',
        'diagnosis': '[A-Z][0-9][0-9A-Z]*[0-9A-MO-TVXZ]|0*[1-9][0-9]*', 'procedure': '[A-Z0]*[1-9][A-Z0-9]*',
        'bill_type': '[1-9][0-9][0-9A-Z]', 'drg': nonzero_digits(3), 'ndc': nonzero_digits(11), 'tin': '[0-9]{9}',
        'id': '[A-Za-z_-]*[0-9][A-Za-z0-9_-]*', 'optional_id': '[A-Za-z_]*[09]*[1-8][A-Za-z0-9_-]*',
        'word': '[a-z][a-z0-9_-]{4,}|[a-mo-z][a-z0-9]*', 'text': '[A-Za-z0-9][ -~]{3,}[A-Za-z0-9]|[A-MO-Za-mo-z0-9][A-Za-z0-9]*',
    }.get(kind) or respiratory_episodes.value_choices(kind) | join('|')) }}
{% endmacro %}


{# True when the text needs no cleaning. A word for blank, or a TIN of one digit, may look as if it did not. #}
{% macro is_plain(kind, text, words) -%}
    {%- set pattern = respiratory_episodes.plain_pattern(kind) -%}
    {%- set look_alikes = respiratory_episodes.repeated_digit_tins() if kind == 'tin' else [] -%}
    {%- for word in words.get('blank', {}) | list + (words.get('blank_code', {}) | list if respiratory_episodes.is_code(kind) else []) -%}
        {%- for spelling in [word, word | upper, word | title] | unique(case_sensitive=true) if modules.re.fullmatch(pattern, spelling) -%}
            {%- do look_alikes.append(spelling) -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ respiratory_episodes.is_null_or_fits(text, pattern) }}
    {%- if look_alikes %} and not coalesce({{ text }} in ({{ respiratory_episodes.text_list(look_alikes) }}), false){% endif -%}
{%- endmacro %}


{% macro is_code(kind) %}
    {{ return(kind.split('_')[0] in ('digits', 'specialty', 'status', 'diagnosis', 'procedure', 'bill', 'drg', 'ndc', 'tin', 'optional')) }}
{% endmacro %}


{% macro repeated_digit_tins() %}
    {% set tins = [] %}
    {% for digit in '0123456789' %}
        {% do tins.append(digit * 9) %}
    {% endfor %}
    {{ return(tins) }}
{% endmacro %}
