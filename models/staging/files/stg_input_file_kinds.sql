-- The kinds of file that the input format reads from input_dir, with the columns to take from each.
{% for kind in file_kinds() if reads_files() %}
-- depends_on: {{ source('episodes_input', kind) }}
{% endfor %}

with kinds as (
    {% for kind, layout in file_kinds().items() %}
        {% set columns = layout.columns | list + layout.get('aliases', {}) | list %}
        select
            '{{ kind }}' as file_kind,
            {{ text_literal(layout.pattern) }} as name_pattern,
            {{ text_literal(layout.example if layout.get('is_required') else '') }} as required_name,
            {{ text_literal(columns | join('|')) }} as wanted_columns,
            {{ text_literal(required_names(layout)) }} as required_columns,
            {{ text_literal(tojson(layout.records) if 'records' in layout else '') }} as record_layout
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
)

select
    *,
    {{ text_literal(input_folder()) }} as input_dir,
    '{{ var("input_format") }}' as input_format,
    {{ text_literal(copy_folder()) }} as copy_folder,
    {{ text_literal(tojson((typed_var('input_exclude') or []) | map('string') | list)) }} as excluded_patterns
from kinds
where {{ reads_files() | lower }}
