-- Faults of the input as a whole. They may keep people out of the cohort, so everyone's rows are judged.
with implausible_codes as (
    select code_system, code from {{ ref('int_unknown_codes') }}
    where not is_plausible
),

-- Some sources give equipment no diagnoses at all, and most rules for it read none.
equipment as (
    select count(coalesce(principal_diagnosis_code, line_diagnosis_code)) > 0 as has_diagnoses
    from {{ ref('stg_medical_claim_lines') }}
    where care_setting = 'dme'
),

claim_lines as (
    select medical_lines.*, equipment.has_diagnoses
    from {{ ref('stg_medical_claim_lines') }} as medical_lines
    cross join equipment
),

diagnoses as (
    select
        diagnosis_system,
        principal_diagnosis_code,
        coalesce(claim_type = 'institutional', false) as is_institutional,
        -- An extract may give the header on a claim's first line alone.
        case
            when coalesce(principal_diagnosis_code, line_diagnosis_code) is not null then true
            when care_setting = 'dme' and not has_diagnoses then null
            when coalesce(claim_line_number, 1) <= 1 then false
        end as has_diagnosis,
        case when drg_code is not null then diagnosis_codes = principal_diagnosis_code end as is_only_diagnosis,
        count(*) as row_count,
        sum(abs({{ row_dollars() }})) as dollars
    from claim_lines
    where {{ is_recent('line_start_date') }}
    group by all
),

diagnosis_groups as (
    select
        measures.measure,
        '' as segment,
        diagnoses.*,
        implausible_codes.code is not null or not diagnoses.has_diagnosis as is_unknown
    from diagnoses
    cross join {{ built_measures() }} as measures
    left join implausible_codes
        on
            diagnoses.diagnosis_system = implausible_codes.code_system
            and diagnoses.principal_diagnosis_code = implausible_codes.code
),

table_rows as (
    {% for table_name in claim_tables() %}
        select
            '{{ table_name }}' as source_table,
            rejection_reason is not null as is_rejected,
            person_id in (select people.person_id from {{ ref('int_people') }} as people) as is_enrolled,
            count(*) as row_count,
            sum(abs({{ row_dollars() }})) as dollars
        from {{ ref('stg_' ~ table_name ~ '_rows') }}
        group by all
        union all
    {% endfor %}
    {% for is_rejected, row_count in [('true', 'rows_rejected'), ('false', 'rows_in - rows_rejected')] %}
        select
            source_table, {{ is_rejected }} as is_rejected, null as is_enrolled, {{ row_count }} as row_count,
            0 as dollars
        from {{ ref('stg_input_row_counts') }}
        where source_table not in ({{ text_list(claim_tables()) }})
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

row_groups as (
    select measures.measure, '' as segment, table_rows.* from table_rows cross join {{ built_measures() }} as measures
),

file_groups as (
    select measures.measure, '' as segment, files.is_missed, greatest(files.byte_count, 1) as row_count, 0 as dollars
    from {{ ref('stg_input_files') }} as files
    cross join {{ built_measures() }} as measures
    where files.is_missed or files.parquet_path is not null
)

{{ fault_shares('diagnosis_groups', [
    ('unknown_diagnoses', "concat(case when is_institutional then 'institutional' else 'professional' end, ' lines')",
        'has_diagnosis is not null', 'is_unknown'),
    ('coarse_diagnoses', 'medical lines', 'principal_diagnosis_code is not null', 'length(principal_diagnosis_code) <= 3'),
    ('single_diagnoses', 'lines of stays', 'is_only_diagnosis is not null', 'is_only_diagnosis'),
]) }}

union all

{{ fault_shares('row_groups', [
    ('rejected_rows', "concat(source_table, ' rows')", 'true', 'is_rejected'),
    ('unmatched_ids', "concat(source_table, ' rows')", 'not is_rejected and is_enrolled is not null', 'not is_enrolled'),
]) }}

union all

{{ fault_shares('file_groups', [('unread_files', 'the bytes of input', 'true', 'is_missed')]) }}
