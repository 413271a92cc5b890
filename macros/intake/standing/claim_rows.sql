{# What a row is worth in the accounts: its allowed amount, or its paid amount where that is blank or zero. #}
{% macro row_dollars(table=none) -%}
    {%- set prefix = table ~ '.' if table else '' -%}
    coalesce(nullif({{ prefix }}allowed_amount, 0), {{ prefix }}paid_amount, 0)
{%- endmacro %}


{# The amount by which a reversal finds its line. #}
{% macro signed_amount() -%}
    coalesce(nullif(allowed_amount, 0), nullif(paid_amount, 0), standardized_amount, 0)
{%- endmacro %}


{# How the two claims tables say the same things. A fill's key is negative, so that one model serves both. #}
{% macro claim_tables() %}
    {{ return({
        'medical_claim': {
            'sign': 1, 'start_date': 'claim_start_date', 'code': 'coalesce(hcpcs_code, revenue_center_code)',
            'service': ['hcpcs_code', 'revenue_center_code', 'line_start_date'],
            'bill': ['provider_key', "case when claim_type = 'professional' then claim_type else coalesce(left(bill_type_code, 2), care_setting) end", 'claim_start_date'],
        },
        'pharmacy_claim': {
            'sign': -1, 'start_date': 'dispensing_date', 'code': 'ndc_code',
            'service': ['ndc_code', 'dispensing_date'], 'bill': ['ndc_code', 'dispensing_date'],
        },
    }) }}
{% endmacro %}


{# All rows of a claims table, with row_key. #}
{% macro keyed_claim_rows(table_name) %}
    {% set relation = ref('stg_' ~ table_name ~ '_rows') %}
    {{ return(relation if table_name == 'medical_claim' else respiratory_episodes.keyed_rows(relation)) }}
{% endmacro %}


{# The claims rows that stand. #}
{% macro standing_rows(table_name) %}
    (
        select claim_rows.*
        from {{ respiratory_episodes.keyed_claim_rows(table_name) }} as claim_rows
        where not exists (
            select 1 from {{ ref('stg_rows_set_aside') }} as set_aside
            where set_aside.source_table = '{{ table_name }}' and set_aside.row_key = claim_rows.row_key
        )
    )
{% endmacro %}


{#
    Of `rows`, the negative and positive ones that cancel one for one, within `keys`. A reversal takes the claim that
    it names, then the last version paid before it, then an original. Gives suspect_key.
#}
{% macro reversed_pairs(rows, keys) %}
    {% set same_service = (keys + ['service', 'abs(amount)']) | join(', ') %}
    select suspect_key
    from (
        select
            suspect_key,
            least(reversal_count, payment_count) as pair_count,
            row_number() over (
                partition by {{ same_service }}, sign(amount)
                order by
                    coalesce(claim_id = named_claim_id, false) desc,
                    case when paid_date < last_reversal_date then paid_date end desc nulls last,
                    is_adjustment, paid_date nulls first, content, data_source nulls first
            ) as pair_number
        from (
            select
                *,
                count(case when amount < 0 then 1 end) over same_service as reversal_count,
                count(case when amount > 0 then 1 end) over same_service as payment_count,
                max(case when amount < 0 then paid_date end) over same_service as last_reversal_date,
                max(case when amount < 0 then replaced_claim_id end) over same_service as named_claim_id
            from {{ rows }}
            where amount != 0
            window same_service as (partition by {{ same_service }})
        ) as counted_rows
    ) as numbered_rows
    where pair_number <= pair_count
{% endmacro %}
