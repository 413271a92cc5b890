{#
    The claims on some lists, by a code of their header or of one line. Header codes carry the claim's dates and line
    codes the line's. `lists` selects the lists' names, so that the codes are narrowed before any claim is joined.
#}
{% macro claim_list_matches(lists=none) %}
(
    select
        header_matches.*,
        claims.person_id,
        claims.claim_start_date as start_date,
        claims.claim_end_date as end_date
    from {{ respiratory_episodes.header_list_matches(lists) }} as header_matches
    inner join {{ ref('int_medical_claims') }} as claims on header_matches.claim_key = claims.claim_key
    union all
    select * from {{ respiratory_episodes.line_list_matches(lists) }} as line_matches
)
{% endmacro %}


{# The matches of a claim's diagnoses, procedures, DRG and bill type. Without the person and dates, they save a large join. #}
{% macro header_list_matches(lists) %}
(
    {%- for model_name, code_system, code, is_on_header in [
        ('int_claim_diagnoses', 'coded.code_system', 'coded.code', 'coded.is_on_header'),
        ('int_claim_procedures', 'coded.code_system', 'coded.code', 'true'),
        ('int_medical_claims', 'coded.drg_system', 'coded.drg_code', 'true'),
        ('int_medical_claims', "'bill_type'", 'coded.bill_type_code', 'true'),
    ] %}
    select
        wanted.*,
        coded.claim_key,
        cast(null as bigint) as line_key,
        {{ is_on_header }} as is_on_header
    from {{ ref(model_name) }} as coded
    inner join {{ respiratory_episodes.codes_on_lists(lists) }} as wanted
        on {{ code_system }} = wanted.code_system and {{ code }} = wanted.code
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)
{% endmacro %}


{% macro line_list_matches(lists) %}
(
    {%- for code_system, column in {
        'hcpcs': 'hcpcs_code', 'revenue': 'revenue_center_code', 'specialty': 'specialty_code',
        'place_of_service': 'place_of_service_code',
    }.items() %}
    select
        wanted.*,
        claim_lines.claim_key,
        claim_lines.line_key,
        false as is_on_header,
        claim_lines.person_id,
        claim_lines.line_start_date as start_date,
        claim_lines.line_end_date as end_date
    from {{ ref('int_medical_claim_lines') }} as claim_lines
    inner join {{ respiratory_episodes.codes_on_lists(lists) }} as wanted on claim_lines.{{ column }} = wanted.code
    where wanted.code_system = '{{ code_system }}'
    {{ 'union all' if not loop.last }}
    {%- endfor %}
)
{% endmacro %}


{% macro codes_on_lists(lists) -%}
    (
        select list_name, code_system, code from {{ ref('int_code_matches') }}
        where {{ 'list_name in (' ~ lists ~ ')' if lists else 'true' }}
    )
{%- endmacro %}
