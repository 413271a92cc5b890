-- The risk factors that tell of sensitive care: by a word of their name or label, or by their codes. For a list that is
-- a quarter of the input's codes on it, or of their uses. For an HCC it is most of its map, or having no label.
with hcc_codes as (
    select distinct model_version, condition_category, lower(code_system) as code_system, upper(code) as code
    from {{ configured('hcc_diagnosis_map') }}
),

hcc_matches as (
    {{ matched_codes('hcc_codes', ref('int_sensitive_lists')) }}
),

hccs as (
    select
        hcc_codes.model_version,
        hcc_codes.condition_category,
        labels.label,
        labels.label is null or 2 * count(hcc_matches.code) > count(*) as has_sensitive_codes
    from hcc_codes
    left join hcc_matches
        on
            hcc_codes.code_system = hcc_matches.code_system and hcc_codes.code = hcc_matches.code
            and hcc_matches.list_name != 'not_sensitive'
    left join {{ ref('hcc_labels') }} as labels
        on hcc_codes.model_version = labels.model_version and hcc_codes.condition_category = labels.condition_category
    group by hcc_codes.model_version, hcc_codes.condition_category, labels.label
),

list_members as (
    select matches.list_name, codes.code_system, codes.code, codes.use_count
    from {{ ref('int_code_matches') }} as matches
    inner join {{ ref('int_input_codes') }} as codes
        on matches.code_system = codes.code_system and matches.code = codes.code
    where codes.code_system != 'ndc'
    union all
    select matches.list_name, 'drug' as code_system, drugs.drug_key as code, drugs.fill_count as use_count
    from {{ ref('int_drug_matches') }} as matches
    inner join {{ ref('int_drugs') }} as drugs on matches.drug_key = drugs.drug_key
),

telling_lists as (
    select list_members.list_name
    from list_members
    left join {{ ref('int_sensitive_codes') }} as listed
        on list_members.code_system = listed.code_system and list_members.code = listed.code
    group by list_members.list_name
    having
        4 * count(listed.code) >= count(*)
        or 4 * sum(case when listed.code is not null then list_members.use_count end) >= sum(list_members.use_count)
),

factors as (
    select
        case model_version when 'v24' then 'mips' when 'v12' then 'abms' end as measure,
        concat('hcc_', condition_category) as factor_key, label as name, has_sensitive_codes
    from hccs
    union all
    select
        'mips' as measure, interactions.interaction as factor_key,
        concat_ws(' ', interactions.interaction, hccs.label) as name, hccs.has_sensitive_codes
    from {{ configured('hcc_interactions') }} as interactions
    inner join hccs
        on interactions.model_version = hccs.model_version and interactions.condition_category = hccs.condition_category
    union all
    select
        'mips' as measure, rule_name as factor_key, concat_ws(' ', rule_name, list_name) as name,
        list_name in (select telling.list_name from telling_lists as telling) as has_sensitive_codes
    from {{ configured('mips_history_rules') }}
    {% if measure_is_on('ohio') %}
        union all
        select
            'ohio' as measure, {{ joined_key(['factors.condition', 'factors.factor_number']) }} as factor_key,
            concat_ws(' ', factors.risk_factor, factors.list_role) as name,
            lists.list_name in (select telling.list_name from telling_lists as telling) as has_sensitive_codes
        from {{ configured('ohio_risk_factors') }} as factors
        left join {{ ref('int_ohio_lists_in_use') }} as lists
            on factors.condition = lists.condition and factors.list_role = lists.list_role
    {% endif %}
)

select measure, factor_key from factors
where has_sensitive_codes
union
select factors.measure, factors.factor_key
from factors
inner join {{ ref('int_sensitive_lists') }} as lists
    on contains(' ' || {{ drug_words('factors.name') }} || ' ', lists.code)
where lists.code_system = 'factor_word' and lists.list_name != 'not_sensitive'
