-- The code by which each HCC map knows each diagnosis: its own, else its longest parent, since a code that is split
-- after the map was made keeps its category. A code that CMS left out on purpose takes none.
with stems as (
    select
        code_system,
        code,
        {{ explode_range(3, 7) }} as stem_length
    from {{ ref('int_input_codes') }}
    where code_system in ('icd9cm', 'icd10cm')
),

known_codes as (
    {% for kind, seed_name in {
        'mapped': 'hcc_diagnosis_map', 'edited': 'hcc_edits', 'unmapped': 'hcc_unmapped_codes',
    }.items() %}
        select '{{ kind }}' as kind, model_version, code_system, code from {{ configured(seed_name) }}
        {% if not loop.last %}
            union
        {% endif %}
    {% endfor %}
),

lengths as (
    select
        known_codes.model_version,
        stems.code_system,
        stems.code,
        {% for kind in ['mapped', 'edited', 'unmapped'] %}
            max(case when known_codes.kind = '{{ kind }}' then length(known_codes.code) else 0 end)
                as {{ kind }}_length{% if not loop.last %},{% endif %}
        {% endfor %}
    from stems
    inner join known_codes
        on stems.code_system = known_codes.code_system and left(stems.code, stems.stem_length) = known_codes.code
    group by known_codes.model_version, stems.code_system, stems.code
)

select
    model_version,
    code_system,
    code,
    left(code, mapped_length) as mapped_code,
    -- Age and sex edits come with the category, unless the code has its own.
    left(code, greatest(mapped_length, edited_length)) as edited_code
from lengths
where mapped_length > 0 and mapped_length >= unmapped_length
