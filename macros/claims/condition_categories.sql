{#
    CMS-HCC categories after the age and sex edits and the hierarchy.
    `diagnoses` has subject_id, age, sex, code_system and code. Gives subject_id and condition_category.
#}
{% macro hierarchical_categories(diagnoses, model_version) %}
    with edited as (
        select
            diagnoses.subject_id,
            case
                when edits.code is null then diagnosis_map.condition_category
                else edits.condition_category
            end as condition_category
        from {{ diagnoses }} as diagnoses
        inner join {{ ref('int_hcc_codes') }} as hcc_codes
            on
                diagnoses.code_system = hcc_codes.code_system
                and diagnoses.code = hcc_codes.code
                and hcc_codes.model_version = '{{ model_version }}'
        inner join {{ respiratory_episodes.configured('hcc_diagnosis_map') }} as diagnosis_map
            on
                diagnoses.code_system = diagnosis_map.code_system
                and hcc_codes.mapped_code = diagnosis_map.code
                and diagnosis_map.model_version = '{{ model_version }}'
        left join {{ respiratory_episodes.configured('hcc_edits') }} as edits
            on
                diagnoses.code_system = edits.code_system
                and hcc_codes.edited_code = edits.code
                and edits.model_version = '{{ model_version }}'
                and (edits.sex is null or edits.sex = diagnoses.sex)
                and (edits.min_age is null or diagnoses.age >= edits.min_age)
                and (edits.max_age is null or diagnoses.age <= edits.max_age)
    )

    select subject_id, condition_category from edited where condition_category is not null
    except
    select edited.subject_id, hierarchy.dropped_category
    from edited
    inner join {{ respiratory_episodes.configured('hcc_hierarchy') }} as hierarchy
        on edited.condition_category = hierarchy.condition_category and hierarchy.model_version = '{{ model_version }}'
{% endmacro %}
