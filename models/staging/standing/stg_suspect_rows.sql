-- The usable rows of suspect claims, medical and pharmacy alike. `service` is what a reversal must repeat, `bill` the
-- provider, kind of bill and start date, `payment` what two sources must share, and `content` all that the row says.
{% set medical_facts = {
    'has_provider': 'provider_key is not null',
    'is_facility': "coalesce(claim_type, '') != 'professional' and revenue_center_code is not null",
    'is_stay': "coalesce(claim_type, '') != 'professional' and coalesce(" ~ is_stay_row() ~ ', false)',
    'is_total_line': in_list('revenue_center_code', 'revenue', 'revenue_total'),
} %}
{# Where a row came from, how it was written, and a fill's pharmacy. #}
{% set not_content = [
    'row_key', 'source_file', 'source_row_number', 'data_source', 'provider_key', 'placeholder_column',
    'reshaped_column', 'rejection_reason', 'dispensing_provider_npi',
] %}

with suspects as (
    {% for table_name, table in claim_tables().items() %}
        select
            {{ table.sign }} * row_key as suspect_key,
            '{{ table_name }}' as source_table,
            source_file,
            source_row_number,
            person_id,
            data_source,
            claim_id,
            -- A late charge names the claim that it adds to.
            case when coalesce(claim_frequency_code, '') != '5' then nullif(replaced_claim_id, claim_id) end
                as replaced_claim_id,
            claim_line_number,
            claim_status,
            coalesce(claim_frequency_code, '') as frequency,
            payer,
            paid_date,
            {{ table.start_date }} as start_date,
            {{ signed_amount() }} as stated_amount,
            allowed_amount,
            paid_amount,
            {{ table.code }} is not null as has_code,
            {% for name, condition in medical_facts.items() %}
                {{ condition if table_name == 'medical_claim' else (name == 'has_provider') | lower }} as {{ name }},
            {% endfor %}
            {{ joined_key(table.service) }} as service,
            {{ joined_key(table.bill) }} as bill,
            {{ stable_id([
                'person_id', 'claim_id', 'claim_line_number', 'claim_status', signed_amount(), 'coalesce(paid_amount < 0, false)',
                "case when claim_frequency_code in ('7', '8') then claim_frequency_code end",
            ] + table.service) }} as payment,
            {% set columns = stored_types(ref('stg_' ~ table_name ~ '_rows')) | reject('in', not_content) | list %}
            {{ stable_id(columns or ['claim_id']) }} as content
        from {{ keyed_claim_rows(table_name) }}
        where
            rejection_reason is null
            and hash(person_id, claim_id) in (
                select suspects.claim_hash from {{ ref('stg_suspect_claims') }} as suspects
                where suspects.source_table = '{{ table_name }}'
            )
        {% if not loop.last %}
            union all
        {% endif %}
    {% endfor %}
),

-- Some sources reverse a line by negating its payment alone. With no such line, it is a payment.
negated as (
    select distinct negative.suspect_key
    from suspects as negative
    inner join suspects as paid
        on
            negative.source_table = paid.source_table and negative.person_id = paid.person_id
            and negative.service = paid.service and negative.allowed_amount = paid.allowed_amount
            and negative.paid_amount = -paid.paid_amount
    where negative.allowed_amount > 0 and negative.paid_amount < 0
)

select
    {{ columns_except('suspects', ['stated_amount', 'allowed_amount', 'paid_amount']) }},
    if(negated.suspect_key is null, suspects.stated_amount, -suspects.allowed_amount) as amount
from suspects
left join negated on suspects.suspect_key = negated.suspect_key
