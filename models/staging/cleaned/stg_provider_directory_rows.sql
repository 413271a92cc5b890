-- Every provider row, with the reason if it cannot be used. A row with a TIN and no other id is the group's own.
with cleaned as (
    {{ cleaned_input('provider_directory') }}
)

select
    source_file,
    source_row_number,
    placeholder_column,
    reshaped_column,
    coalesce(provider_id, tin) as provider_id,
    coalesce(
        provider_name, provider_organization_name, nullif(concat_ws(' ', provider_first_name, provider_last_name), '')
    ) as provider_name,
    tin,
    coalesce(group_name, provider_organization_name) as group_name,
    provider_type,
    case
        when coalesce(primary_flag, true)
            then coalesce({{ cms_specialty('specialty_code') }}, {{ cms_specialty('taxonomy_code') }}, specialty_code)
    end as specialty_code,
    coalesce(length(specialty_code) = 2, false) as states_specialty,
    address_1,
    address_2,
    city,
    {{ state_code('state', vocabularies()) }} as state,
    zip_code,
    drg_base_rate,
    coalesce(parse_error, case when coalesce(provider_id, tin) is null then 'provider_id is missing' end)
        as rejection_reason
from cleaned
