-- Section 3, general step 4: an administered drug's units are believed when the line's amount per unit is within
-- a factor of ten of the code's median. One unit billed for a whole dose, or 9999 for unknown, is not.
{{ config(enabled=measure_is_on('abms')) }}

{% set factor = 10 %}

with drug_lines as (
    select
        services.service_code,
        {{ unit_amount('services') }} as unit_amount
    from {{ ref('int_abms_year_services') }} as services
    inner join {{ codes_on_lists("'abms_administered_drug'") }} as drugs on services.hcpcs_code = drugs.code
    where drugs.code_system = 'hcpcs' and {{ unit_amount('services') }} > 0
),

medians as (
    {{ exact_percentiles('drug_lines', 'unit_amount', ['service_code'], {'median_amount': 50}) }}
)

select
    service_code,
    median_amount / {{ factor }} as lowest_amount,
    median_amount * {{ factor }} as highest_amount
from medians
