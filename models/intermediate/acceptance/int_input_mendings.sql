-- What the intake mended or decided.
with mended_values as (
    {% for table_name in standard_table_names() %}
        select '{{ table_name }}' as source_table, placeholder_column, reshaped_column, count(*) as row_count
        from {{ ref('stg_' ~ table_name ~ '_rows') }}
        where coalesce(placeholder_column, reshaped_column) is not null
        group by placeholder_column, reshaped_column
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

{% set source_name = "nullif(" ~ quoted_label('data_source', is_numbered=true) ~ ", '')" %}

named_habits as (
    select *, {{ source_name }} as source_name from {{ ref('stg_amount_habits') }}
),

habits as (
    select
        *,
        concat_ws(
            ' ', source_name, case when is_stay then 'stays' else 'outpatient' end, amount_kind || '_amount'
        ) as subject
    from named_habits
),

named_types as (
    select *, {{ quoted_label('stated_type') }} as type_name from {{ ref('stg_payer_types') }}
),

stated_types as (
    select
        type_name,
        {{ sorted_text_list('payer_type') }} as meaning,
        bool_or(is_known) as is_known,
        max(span_count) as span_count
    from named_types
    group by stated_type, type_name
    having min(payer_type) != stated_type or count(*) > 1 or not bool_or(is_known)
),

-- The withheld types share a row.
payer_types as (
    select
        type_name,
        {{ sorted_text_list('case when is_known then meaning end') }} as meaning,
        bool_and(is_known) as is_known,
        sum(span_count) as span_count
    from stated_types
    group by type_name
),

payer_spellings as (
    select payer, count(*) as spelling_count from {{ ref('stg_payer_names') }}
    group by payer
),

totals as (
    select data_element as check_name, row_count from {{ ref('int_input_presence') }}
    union all
    select 'part_c_by_meaning' as check_name, count(*) as row_count from {{ ref('int_enrolment_spans') }}
    where is_part_c_by_meaning
    union all
    select 'unnamed_adjustments' as check_name, count(*) as row_count from {{ ref('stg_claim_families') }}
    where is_matched
    union all
    select 'shared_totals' as check_name, count(*) as row_count from {{ ref('stg_shared_claims') }}
    union all
    select 'drugs_by_name' as check_name, sum(fill_count) as row_count from {{ ref('int_drugs') }}
    where is_recognised and not is_in_directory
)

{{ acceptance_rows([
    ('placeholders', "concat(source_table, ' ', placeholder_column)", 'sum(row_count)', 'false',
        "' rows have their first placeholder in this column. It is taken as blank.'",
        'mended_values where placeholder_column is not null group by source_table, placeholder_column'),
    ('code_forms', "concat(source_table, ' ', reshaped_column)", 'sum(row_count)', 'false',
        "' rows have their first code of another form in this column. It takes the usual form.'",
        'mended_values where reshaped_column is not null group by source_table, reshaped_column'),
    ('amount_habit', 'subject', 'claim_count',
        "habit = 'line' and amount_kind != 'third_party' and " ~ (not var('input_amounts', none) and var('input_format') not in ['rif', 'cclf', 'bcda']) | lower
        ~ ' and case when claim_count < 20 then repeated_count + first_line_count > 0 else repeated_count * 5 > claim_count end',
        "' ', case when is_stay then 'stays' else 'outpatient claims' end, ' of several lines', coalesce(' from ' || source_name, ''), "
        ~ "' have ', amount_kind, '_amount. ', repeated_count, ' repeat it on every line, and ', first_line_count, "
        ~ "' carry it on the first alone. It is read as ', case when habit = 'line' then 'the amount of each line' else 'the total of the claim' end, "
        ~ "'. input_amounts can say otherwise.', "
        ~ "case when source_name != data_source then ' stg_amount_habits names the source.' else '' end", 'habits'),
    ('payer_type', 'type_name', 'span_count', 'not is_known',
        "' enrolment rows have the payer_type ', type_name, ', which ', "
        ~ "case when is_known then 'is read as ' || meaning else 'is not understood. Add it to input_vocabulary.csv' end, '.', "
        ~ "case when type_name = '[withheld]' then ' It looks like an id, so check for shifted columns. stg_payer_types has it.' else '' end",
        'payer_types'),
    ('payer_spellings', quoted_label('payer', is_numbered=true), 'spelling_count', 'false', "' spellings are one payer.'",
        'payer_spellings where spelling_count > 1'),
    ('member_months', "concat_ws(' ', 'eligibility', " ~ source_name ~ ')', 'span_count', 'false',
        "' spans are dated by their month alone, and are read as whole months.'", ref('stg_enrolment_habits')),
    ('filler_rows', 'source_file', 'dropped_row_count', 'false', "' repeated headers, rules and trailers are dropped.'",
        ref('stg_input_files') ~ ' where dropped_row_count > 0'),
    ('unclear_adjustments', "'input'", 'count(*)', 'true',
        "' replacements or voids could mean several claims, or name one that the input lacks, so none is set aside. '"
        ~ ", 'Give or correct replaced_claim_id. One is ', min(place), '.'",
        ref('stg_claim_families') ~ ' where is_unclear having count(*) > 0'),
    ('restated_lines', "'input'", 'count(*)', 'true',
        "' lines came again with a later paid_date and no sign of an adjustment. The last stands. If they are further '"
        ~ ", 'payments, give them line numbers of their own. One is ', min(place), '.'",
        ref('stg_restatements') ~ ' having count(*) > 0'),
    ('resent_file', "concat(source_table, ' ', source_file)", '1', 'false', "' file repeats another, and adds nothing.'", ref('stg_resent_files')),
    ('copays_alone', "concat_ws(' ', 'pharmacy_claim', " ~ source_name ~ ')', 'row_count', 'false',
        "' fills come from a source that gives only copays. They cost nothing, and their people count as without Part D.'",
        ref('stg_copay_sources') ~ ' where has_only_copays'),
    ('zero_paid_amounts', "concat_ws(' ', source_table, " ~ source_name ~ ')', 'row_count', 'false',
        "' rows come from a source that fills paid_amount with zeros. It is taken as blank.'", ref('stg_unpaid_sources')),
]) }}
{% for check_name, finding in {
    'line_start_alone': 'lines have a start and no end, and end that day',
    'zero_filled_amount': 'lines are zero in one amount column and not in the next. A claim of such lines takes the next',
    'part_c_by_meaning': 'enrolment spans are Part C by their payer type or plan',
    'unnamed_adjustments': 'replacements and voids name no claim, and take the place of the only one that they can mean',
    'shared_totals': 'claims have a total that is shared among their lines',
    'drugs_by_name': 'fills of unknown NDCs are recognised by name',
}.items() %}
    union all
    {{ acceptance_rows([
        (check_name, "'input'", 'row_count', 'false', "' " ~ finding ~ ".'", "totals where row_count > 0 and check_name = '" ~ check_name ~ "'"),
    ]) }}
{% endfor %}
