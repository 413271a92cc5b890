{% set roles = [
    ('mips', 'fct_mips_episodes', 'tin', 'tin'), ('mips', 'fct_mips_open_episodes', 'tin', 'tin'),
    ('mips', 'fct_mips_episode_clinicians', 'npi', 'clinician'), ('ohio', 'fct_ohio_episodes', 'pap_id', 'pap'),
    ('ohio', 'fct_ohio_episodes', 'rendering_provider_id', 'clinician'),
    ('ohio', 'int_ohio_open_episodes', 'pap_id', 'pap'), ('abms', 'fct_abms_episode_providers', 'npi', 'clinician'),
] %}

with roles as (
    {% for measure, mart, column, role in roles if measure_is_on(measure) %}
        select {{ column }} as provider_id, '{{ role }}' as provider_role from {{ ref(mart) }}
        {% if not loop.last %}
            union
        {% endif %}
    {% endfor %}
),

providers as (
    select
        provider_id,
        bool_or(provider_role = 'tin') as is_tin,
        bool_or(provider_role = 'clinician') as is_clinician,
        bool_or(provider_role = 'pap') as is_pap
    from roles
    where provider_id is not null
    group by provider_id
)

select
    providers.*,
    coalesce(directory.provider_name, group_names.group_name) as provider_name,
    directory.provider_type,
    directory.specialty_code,
    directory.city,
    directory.state
from providers
left join {{ ref('int_providers') }} as directory on providers.provider_id = directory.provider_id
left join {{ ref('int_group_names') }} as group_names on providers.provider_id = group_names.tin and providers.is_tin
