{#
    A measure's episode lines with the columns of int_line_details and their line_sequence, whose ties are broken by
    `contents`. A drug that nobody can name may be sensitive, unless a rule knew it. Few lines share a claim id and
    line number, so only those are sorted. One that merely shares their hash is numbered 1 all the same.
#}
{% macro ledger_lines(episode_lines, contents) %}
    with detailed_lines as (
        select
            episode_lines.*,
            {{ respiratory_episodes.columns_except('details', ['line_key']) }},
            details.is_known_sensitive or (details.is_unidentified and not episode_lines.is_included) as is_sensitive,
            hash(episode_lines.episode_id, details.claim_id, details.claim_line_number) as line_hash
        from {{ episode_lines }} as episode_lines
        inner join {{ ref('int_line_details') }} as details on episode_lines.line_key = details.line_key
    ),

    shared_hashes as (
        select line_hash from detailed_lines
        group by line_hash
        having count(*) > 1
    )

    select *, 1 as line_sequence from detailed_lines
    where not exists (select 1 from shared_hashes where shared_hashes.line_hash = detailed_lines.line_hash)
    union all
    select
        *,
        {{ respiratory_episodes.line_sequence(contents + [
            'service_code_system', 'diagnosis_system', 'diagnosis_code', 'billing_provider_id', 'billing_provider_name',
            'drug_description', 'is_sensitive',
        ]) }} as line_sequence
    from detailed_lines
    where line_hash in (select shared_hashes.line_hash from shared_hashes)
{% endmacro %}


{# True when the code tells of sensitive care. Never null. #}
{% macro is_sensitive_code(code_system, code) -%}
    (coalesce({{ code }}, '') in (
        select listed.code from {{ ref('int_sensitive_codes') }} as listed where listed.code_system = '{{ code_system }}'
    ))
{%- endmacro %}


{% macro is_sensitive_factor(measure, factor_key) -%}
    ({{ factor_key }} in (
        select listed.factor_key from {{ ref('int_sensitive_factors') }} as listed where listed.measure = '{{ measure }}'
    ))
{%- endmacro %}


{# "Budesonide + formoterol fumarate, inhaled", from the columns of int_drugs. Null without ingredients. #}
{% macro drug_description(ingredients, route) -%}
    {%- set words = "replace(lower(" ~ ingredients ~ "), '; ', ' + ')" -%}
    upper(left({{ ingredients }}, 1)) || substring({{ words }}, 2, 119)
    || case when length({{ words }}) > 120 then '...' else '' end
    || coalesce(', ' || nullif({{ route }}, 'other'), '')
{%- endmacro %}
