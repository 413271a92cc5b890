-- 4.7: every risk adjustor that holds for an episode entering a regression. `term_rank`, then the name, is the
-- order in which terms enter: of collinear terms, the later one is dropped.
{{ config(enabled=measure_is_on('mips')) }}

with patients as (
    select * from {{ ref('int_mips_episode_patients') }}
    where not is_excluded
),

episode_bands as (
    select * from {{ ref('int_mips_episode_bands') }}
),

hccs as (
    select episode_id, condition_category from {{ ref('int_mips_episode_hccs') }}
),

-- An interaction needs a category on both of its sides.
interactions as (
    select hccs.episode_id, sides.interaction
    from hccs
    inner join {{ configured('hcc_interactions') }} as sides on hccs.condition_category = sides.condition_category
    where sides.model_version = 'v24'
    group by hccs.episode_id, sides.interaction
    having count(distinct sides.side) = 2
),

adjustors as (
    select patients.episode_id, age_terms.term, 1 as term_rank
    from patients
    inner join episode_bands on patients.episode_id = episode_bands.episode_id
    inner join {{ ref('int_mips_age_terms') }} as age_terms
        on patients.stratum = age_terms.stratum and episode_bands.band = age_terms.band
    where age_terms.term is not null
    {% for term, condition in {
        'age_unknown': 'age is null or age < 0', 'originally_disabled': 'is_originally_disabled', 'esrd': 'has_esrd',
    }.items() %}
        union all
        select episode_id, '{{ term }}' as term, 2 as term_rank from patients
        where {{ condition }}
    {% endfor %}
    union all
    select distinct patients.episode_id, 'long_term_care' as term, 2 as term_rank
    from patients
    inner join {{ ref('int_mips_long_term_care_spans') }} as residences
        on
            patients.person_id = residences.person_id
            and patients.episode_start_date between residences.start_date and residences.end_date
    union all
    select episode_id, concat('hcc_', condition_category) as term, 3 as term_rank from hccs
    union all
    select episode_id, interaction as term, 4 as term_rank from interactions
    union all
    select episode_id, band as term, 5 as term_rank from episode_bands
    where quantity != 'age' and not is_reference
    union all
    select episode_id, rule_name as term, 6 as term_rank from {{ ref('int_mips_history_findings') }}
    where purpose = 'risk_factor'
    union all
    select episode_id, 'dual' as term, 7 as term_rank from patients
    where is_dual
)

select
    patients.stratum,
    adjustors.*
from adjustors
inner join patients on adjustors.episode_id = patients.episode_id
