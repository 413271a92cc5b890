-- The best label of each service code and diagnosis in the input: the user's for that very code, else ours, else the
-- official title of its longest stem, else the narrowest range, of the user's first.
with codes as (
    select code_system, code from {{ ref('int_input_codes') }}
    where code_system in ('hcpcs', 'revenue', 'ndc', 'icd10cm', 'icd9cm')
),

-- The user's file adds to the shipped labels.
label_rows as (
    {% for rows in [configured('code_labels'), ref('code_labels')] %}
        select
            lower(code_system) as code_system, upper(code) as code, upper(code_end) as code_end, description, origin,
            {{ loop.index }} as precedence
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

labels as (
    select
        code_system,
        {% for end in ['code', 'code_end'] %}
            case when code_system = 'hcpcs' then {{ zero_padded(end, 5) }} else {{ listed_code(end) }} end as {{ end }},
        {% endfor %}
        description,
        origin,
        precedence
    from label_rows
    where upper(description) != code
),

stems as (
    select code_system, code, {{ explode_range(1, 'least(length(code), 7)') }} as stem_length from codes
),

candidates as (
    select
        codes.code_system, codes.code, labels.description, labels.origin, labels.precedence,
        case when labels.origin = 'user' then 1 else 2 end as closeness, labels.code as first_code, labels.code_end
    from codes
    inner join labels on codes.code_system = labels.code_system and codes.code = labels.code
    where labels.code_end is null
    union all
    select
        stems.code_system, stems.code, titles.description, titles.origin, 1 as precedence,
        3 as closeness, titles.code as first_code, titles.code as code_end
    from stems
    inner join {{ ref('diagnosis_descriptions') }} as titles
        on stems.code_system = titles.code_system and left(stems.code, stems.stem_length) = titles.code
    union all
    select
        codes.code_system, codes.code, labels.description, labels.origin, labels.precedence,
        4 as closeness, labels.code as first_code, labels.code_end
    from codes
    inner join labels
        on
            codes.code_system = labels.code_system and codes.code >= labels.code
            and left(codes.code, length(labels.code_end)) <= labels.code_end
    -- A procedure code's last letter gives its kind, and a local code of another length is in no range.
    where
        codes.code_system != 'hcpcs'
        or (length(codes.code) = 5 and greatest(right(codes.code, 1), '9') = greatest(right(labels.code, 1), '9'))
),

ranked as (
    select
        *,
        row_number() over (
            partition by code_system, code
            order by closeness asc, precedence asc, first_code desc, code_end asc, description asc, origin asc
        ) as place
    from candidates
)

select code_system, code, description, origin from ranked
where place = 1
