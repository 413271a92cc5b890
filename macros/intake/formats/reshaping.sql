{# What the formats need to bring wide rows and claim-level amounts into the standard layout. #}

{# The value of <prefix>_<slot>. #}
{% macro slot_value(prefix, slot_count) -%}
    case slot {% for slot in range(1, slot_count + 1) %} when {{ slot }} then {{ prefix }}_{{ slot }} {% endfor %} end
{%- endmacro %}


{# Adds amounts held as text. A part that is no number is passed on, so that cleaning rejects the row. #}
{% macro sum_of_texts(texts) -%}
    coalesce(
        cast({% for text in texts -%}
            {{ respiratory_episodes.parsed_number("coalesce(" ~ text ~ ", '0')", 'decimal(18, 2)') }} {{ '+' if not loop.last }}
        {% endfor %} as string),
        concat_ws(' + ', 'no number', {{ texts | join(', ') }})
    )
{%- endmacro %}


{# Medicare's pass-through per diem for each day used, as text. #}
{% macro pass_through_amount() -%}
    coalesce(
        cast(
            {{ respiratory_episodes.parsed_number("coalesce(clm_pass_thru_per_diem_amt, '0')", 'decimal(18, 2)') }}
            * try_cast(coalesce(clm_utlztn_day_cnt, '0') as integer) as string
        ),
        'no number'
    )
{%- endmacro %}


{# The part of an amount, held as text, between two running shares of it. The parts add up to it to the cent. #}
{% macro part_of_amount(text, share_before, share_through) -%}
    {%- set amount = 'cast(' ~ respiratory_episodes.parsed_number(text, 'decimal(18, 2)') ~ ' as double)' -%}
    coalesce(
        cast(
            {{ respiratory_episodes.to_cents(amount ~ ' * ' ~ share_through) }}
            - {{ respiratory_episodes.to_cents(amount ~ ' * ' ~ share_before) }}
            as string
        ),
        {{ text }}
    )
{%- endmacro %}


{# What the patient owes on one facility line. A reduced coinsurance takes the place of the usual one. #}
{% macro line_patient_share(deductible, blood_deductible, coinsurance, reduced_coinsurance) -%}
    {%- set amounts = [] -%}
    {%- for text in [deductible, blood_deductible, coinsurance, reduced_coinsurance] -%}
        {%- do amounts.append('greatest(coalesce(' ~ respiratory_episodes.parsed_number(text, 'decimal(18, 2)') ~ ', 0), 0)') -%}
    {%- endfor -%}
    {{ amounts[0] }} + {{ amounts[1] }} + coalesce(nullif({{ amounts[3] }}, 0), {{ amounts[2] }})
{%- endmacro %}


{#
    A facility line's allowed amount, as text: its own patient_share, and its part of the rest of the claim's.
    The lines' shares are not believed where they add up to more than the claim leaves unpaid.
#}
{% macro facility_allowed_amount() -%}
    {%- set allowed = 'try_cast(claim_allowed_amount as decimal(18, 2))' -%}
    {%- set rest = 'cast(' ~ allowed ~ ' - claim_patient_share as double)' -%}
    case
        when claim_patient_share > 0 and claim_patient_share <= {{ allowed }} - try_cast(claim_paid_amount as decimal(18, 2))
            then cast(
                {{ respiratory_episodes.to_cents(rest ~ ' * share_through') }}
                - {{ respiratory_episodes.to_cents(rest ~ ' * share_before') }} + patient_share as string
            )
        else {{ respiratory_episodes.part_of_amount('claim_allowed_amount', 'share_before', 'share_through') }}
    end
{%- endmacro %}


{# A Medicare carrier line is payable when its processing indicator is A, or R or S with an allowed amount. #}
{% macro is_payable_carrier_line(indicator, allowed_amount) -%}
    ({{ indicator }} = 'A' or ({{ indicator }} in ('R', 'S') and {{ respiratory_episodes.parsed_number(allowed_amount, 'double') }} > 0))
{%- endmacro %}


{# What Part D paid, as text: the gross drug cost less the patient's share. #}
{% macro part_d_paid_amount() -%}
    {%- set cost = respiratory_episodes.parsed_number("coalesce(tot_rx_cst_amt, '0')", 'decimal(18, 2)') -%}
    {%- set share = respiratory_episodes.parsed_number("coalesce(ptnt_pay_amt, '0')", 'decimal(18, 2)') -%}
    case
        when {{ cost }} - {{ share }} is null then 'no number'
        else cast(greatest({{ cost }} - {{ share }}, least({{ cost }}, 0)) as string)
    end
{%- endmacro %}


{# Renames numbered columns: `given` and `standard` are the names without their numbers. #}
{% macro renamed_series(given, standard, last, first=1) -%}
    {% for position in range(first, last + 1) -%}
        {{ given }}{{ position }} as {{ standard }}{{ position }}{{ ', ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{# Joins <prefix>_1 … <prefix>_<count> into one text, separated by bars. A column that the input lacks would only cost time. #}
{% macro joined_codes(prefix, count, input_columns=none) -%}
    {%- set names = respiratory_episodes.numbered(prefix ~ '_', count) -%}
    nullif(concat_ws('|', {{ (names | select('in', input_columns or names) | list or names[:1]) | join(', ') }}), '')
{%- endmacro %}


{# The names <prefix>1 … <prefix><count>. #}
{% macro numbered(prefix, count, first=1) %}
    {% set names = [] %}
    {% for number in range(first, count + 1) %}
        {% do names.append(prefix ~ number) %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}
