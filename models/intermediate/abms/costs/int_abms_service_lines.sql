-- Sections 2 and 9: the year's lines outside facility stays, each with its rule and BETOS category. A related
-- diagnosis anywhere on a claim relates all its lines. A clinician's line in hospital follows its stay, unless its
-- principal or line diagnosis is related.
{{ config(enabled=measure_is_on('abms')) }}

with claim_findings as (
    select
        claim_key,
        bool_or(list_name = 'abms_related_diagnosis') as has_related_diagnosis,
        bool_or(list_name = 'abms_related_procedure') as has_related_icd_procedure,
        bool_or(list_name = 'abms_anaphylaxis') as has_anaphylaxis
    from {{ header_list_matches("'abms_related_diagnosis', 'abms_related_procedure', 'abms_anaphylaxis'") }} as matches
    group by claim_key
),

claim_lines as (
    select
        episodes.episode_id,
        claim_lines.*,
        {% for kind in ['evaluation', 'related_procedure', 'related_medication', 'epinephrine'] %}
            {{ in_list('claim_lines.hcpcs_code', 'hcpcs', 'abms_' ~ kind) }} as is_{{ kind }},
        {% endfor %}
        {% for kind in ['principal', 'line'] %}
            {{ on_list(
                'claim_lines.diagnosis_system', 'claim_lines.' ~ kind ~ '_diagnosis_code', 'abms_related_diagnosis'
            ) }} as has_related_{{ kind }}_diagnosis,
        {% endfor %}
        findings.has_related_diagnosis,
        findings.has_related_icd_procedure,
        findings.has_anaphylaxis
    from {{ ref('int_abms_episodes') }} as episodes
    inner join {{ ref('int_medical_claim_lines') }} as claim_lines on episodes.person_id = claim_lines.person_id
    left join claim_findings as findings on claim_lines.claim_key = findings.claim_key
    where
        claim_lines.line_start_date between {{ period_start() }} and {{ period_end() }}
        and claim_lines.care_setting not in ('inpatient', 'snf', 'irf', 'ltch')
)

select
    claim_lines.episode_id, claim_lines.line_key, claim_lines.care_setting, claim_lines.line_start_date,
    claim_lines.hcpcs_code, claim_lines.rendering_npi, claim_lines.specialty_code, claim_lines.is_evaluation,
    claim_lines.service_unit_quantity, claim_lines.allowed_amount, claim_lines.paid_amount,
    coalesce(claim_lines.hcpcs_code, claim_lines.revenue_center_code) as service_code,
    coalesce(split_part(claim_lines.hcpcs_modifiers, '|', 1), '') as modifier,
    inpatient.admission_date,
    case
        when not {{ has_happened('claim_lines') }} then 'no_positive_payment'
        when claim_lines.has_related_principal_diagnosis or claim_lines.has_related_line_diagnosis
            then 'related_diagnosis'
        when claim_lines.has_related_diagnosis and (inpatient.line_key is null or inpatient.is_in_related_stay)
            then 'related_diagnosis'
        when inpatient.is_in_related_stay then 'related_stay'
        when inpatient.line_key is not null then 'unrelated_in_hospital'
        when claim_lines.is_related_procedure or claim_lines.has_related_icd_procedure then 'related_procedure'
        when claim_lines.is_related_medication then 'related_medication'
        when claim_lines.is_epinephrine and claim_lines.has_anaphylaxis then 'epinephrine_for_anaphylaxis'
        when claim_lines.is_epinephrine then 'related_procedure'
        when course_lines.short_course is not null then 'short_course_' || course_lines.short_course
        when course_lines.line_key is not null then 'course_too_long'
        else 'unrelated'
    end as rule,
    case
        when claim_lines.is_evaluation then 'evaluation_and_management'
        else coalesce(categories.cost_category, 'unclassified')
    end as cost_category
from claim_lines
left join {{ ref('int_abms_inpatient_lines') }} as inpatient on claim_lines.line_key = inpatient.line_key
left join {{ ref('int_abms_course_lines') }} as course_lines
    on claim_lines.line_key = course_lines.line_key and course_lines.source = 'medical'
left join {{ configured('code_groups') }} as betos on claim_lines.hcpcs_code = betos.code and betos.grouping = 'betos'
left join {{ ref('abms_cost_categories') }} as categories on left(betos.group_code, 1) = categories.betos_letter
