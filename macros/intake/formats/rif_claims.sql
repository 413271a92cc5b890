{#
    Professional or institutional lines with their headers, from files that hold both and from CCW's pairs of files.
    A joined row is known by its line's file and row. `format_fault` rejects a half that lacks the other.
    A header that comes twice is joined once. `decisive` are the columns on which its copies must agree.
#}
{% macro rif_claim_lines(family, decisive) %}
    {% set kind = 'rif_' ~ family %}
    {% set layouts = respiratory_episodes.rif_layout() %}
    {% set header_columns, line_columns = layouts[kind ~ '_header'].columns, layouts[kind ~ '_line'].columns %}

    with whole_rows as ({{ respiratory_episodes.read_input(kind, 'rif') }}),
    header_rows as ({{ respiratory_episodes.read_input(kind ~ '_header', 'rif') }}),
    line_rows as ({{ respiratory_episodes.read_input(kind ~ '_line', 'rif') }}),

    stated as (
        select
            *,
            concat_ws(
                '|', cast({{ respiratory_episodes.parsed_number('clm_pmt_amt', 'decimal(18, 2)') }} as string),
                {{ decisive | join(', ') }}
            ) as statement
        from header_rows
    ),

    numbered as (
        select
            *,
            row_number() over (partition by bene_id, clm_id order by source_file, source_row_number) as copy_number,
            min(statement) over (partition by bene_id, clm_id) != max(statement) over (partition by bene_id, clm_id)
                as is_disputed
        from stated
    ),

    headers as (
        select * from numbered where copy_number = 1 or bene_id is null or clm_id is null
    )

    select
        coalesce(line_rows.source_file, headers.source_file) as source_file,
        coalesce(line_rows.source_row_number, headers.source_row_number) as source_row_number,
        {%- for column in layouts[kind].columns %}
        {% if column == 'final_action' %}coalesce(headers.final_action, 'F') {#- CCW sends only final claims. #}
        {%- elif column not in line_columns %}headers.{{ column }}
        {%- elif column not in header_columns %}line_rows.{{ column }}
        {%- elif column in ('nch_clm_type_cd', 'clm_thru_dt') %}coalesce(headers.{{ column }}, line_rows.{{ column }})
        {%- else %}coalesce(line_rows.{{ column }}, headers.{{ column }}){% endif %} as {{ column }},
        {%- endfor %}
        case when line_rows.source_file is not null then headers.source_file end as header_file,
        case when headers.source_file is null then 'header' when line_rows.source_file is null then 'lines' end
            as missing_half,
        case
            when headers.source_file is null then 'no header file holds the claim of this line'
            when line_rows.source_file is null then 'no line file holds the lines of this claim'
            when headers.is_disputed then 'the claim has several headers, which disagree'
        end as format_fault
    from line_rows
    full outer join headers on line_rows.bene_id = headers.bene_id and line_rows.clm_id = headers.clm_id

    union all

    select
        *,
        cast(null as string) as header_file,
        cast(null as string) as missing_half,
        cast(null as string) as format_fault
    from whole_rows
{% endmacro %}


{# Stops the build when no row of a file finds its other half, as when one claim type's or one year's file is absent. #}
{% macro stop_on_missing_halves(claim_lines) %}
    {% set files %}
        (
            select
                concat(source_file, case min(missing_half)
                    when 'lines' then ' holds claim headers, and no file holds their lines. Add its line or revenue center file'
                    else ' holds claim lines, and no file holds their headers. Add its claims or base claims file'
                end, ', with the same BENE_ID and CLM_ID, or name it in input_exclude.') as problem
            from {{ claim_lines }}
            where source_file not in (select distinct header_file from {{ claim_lines }} where header_file is not null)
            group by source_file
            having count(missing_half) = count(*)
        ) as unpaired_files
    {% endset %}
    {% do respiratory_episodes.stop_on_problems(files) %}
{% endmacro %}
