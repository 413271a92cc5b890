-- Usable enrolment rows, once for each of their payer types, with the default for each blank flag. They may overlap.
-- depends_on: {{ ref('stg_input_row_counts') }}
{% set means_part_c %}
    typed.is_part_c_type or (typed.meant_type = 'medicare' and (
        plans.is_part_c_plan or (typed.has_part_c is null and (payer_names.means_part_c or plan_names.means_part_c))
    ))
{% endset %}
{% set has_no_status = in_list('medicare_status_code', 'medicare_status', 'medicare_status_not_enrolled') %}

with plans as (
    select
        payer_names.spelling,
        case when coalesce(no_plan.meaning != '', true) then payer_names.payer end as managed_care_plan,
        -- A contract that starts with S is for Part D alone.
        no_plan.word is null and not {{ fits_pattern('payer_names.payer_key', 's[0-9]{4}.*') }} as is_part_c_plan
    from {{ ref('stg_payer_names') }} as payer_names
    left join {{ ref('int_vocabulary') }} as no_plan
        on no_plan.vocabulary = 'no_plan' and {{ plain_words('payer_names.spelling') }} = no_plan.word
),

-- Files with a row for every month mark those outside Medicare by their status. For someone with no other status,
-- the column is only filled with zeros.
with_both_statuses as (
    select person_id from {{ ref('stg_eligibility_rows') }}
    where rejection_reason is null and {{ has_no_status }}
    intersect
    select person_id from {{ ref('stg_eligibility_rows') }}
    where rejection_reason is null and medicare_status_code is not null and not {{ has_no_status }}
),

pharmacy_input as (
    select count(*) > 0 as has_pharmacy_claims from {{ ref('stg_pharmacy_claim_rows') }}
),

-- Part D without its costs counts as none, so that like is compared with like. That holds for everyone where no fill
-- has a cost, and else for those who are enrolled or fill in a source that gives only copays.
copay_sources as (
    select data_source from {{ ref('stg_copay_sources') }}
    where has_only_copays
),

without_drug_cost as (
    select person_id from {{ ref('stg_eligibility_rows') }}
    where
        rejection_reason is null and (
            coalesce(data_source, '') in (select copay_sources.data_source from copay_sources)
            or (select bool_and(sources.has_only_copays) from {{ ref('stg_copay_sources') }} as sources)
        )
    union
    select person_id from {{ ref('stg_pharmacy_claim_rows') }}
    where coalesce(data_source, '') in (select copay_sources.data_source from copay_sources)
),

typed as (
    select
        enrolment.*,
        payer_types.payer_type as meant_type,
        payer_types.is_part_c as is_part_c_type,
        payer_types.is_dual as is_dual_type,
        payer_types.is_known,
        case
            when payer_types.payer_type is null then null
            when payer_types.payer_type != 'medicare' then false
            else with_both_statuses.person_id is null or not {{ has_no_status }}
        end as is_in_medicare
    from {{ ref('stg_eligibility_rows') }} as enrolment
    left join with_both_statuses on enrolment.person_id = with_both_statuses.person_id
    left join {{ ref('stg_payer_types') }} as payer_types on enrolment.payer_type = payer_types.stated_type
    where enrolment.rejection_reason is null
)

select
    typed.person_id,
    case
        when member_months.habit is null then typed.start_date
        else cast(date_trunc('month', typed.start_date) as date)
    end as start_date,
    case member_months.habit
        when 'one_month' then last_day(typed.start_date)
        when 'whole_months' then last_day(typed.end_date)
        else typed.end_date
    end as end_date,
    payer_names.payer,
    typed.meant_type as payer_type,
    not coalesce(typed.is_known, true) as has_unknown_payer_type,
    plans.managed_care_plan,
    typed.aid_category,
    typed.birth_date,
    typed.death_date,
    typed.sex,
    coalesce(typed.has_part_a, typed.is_in_medicare) as has_part_a,
    coalesce(typed.has_part_b, typed.is_in_medicare) as has_part_b,
    coalesce(typed.has_part_c or {{ means_part_c }}, false) as has_part_c,
    coalesce({{ means_part_c }}, false) and not coalesce(typed.has_part_c, false) as is_part_c_by_meaning,
    coalesce(typed.is_dual_type, false) as is_dual_by_type,
    coalesce(typed.has_part_d, typed.has_pharmacy_benefit, pharmacy_input.has_pharmacy_claims)
    and without_drug_cost.person_id is null as has_part_d,
    coalesce(typed.has_part_d, typed.has_pharmacy_benefit) is null and pharmacy_input.has_pharmacy_claims
    and without_drug_cost.person_id is null as is_part_d_assumed,
    coalesce(typed.has_medical_benefit, true) as has_medical_benefit,
    coalesce(typed.has_pharmacy_benefit, pharmacy_input.has_pharmacy_claims) as has_pharmacy_benefit,
    coalesce(typed.is_abroad, false) as is_abroad,
    coalesce(typed.is_long_term_institutional, false) as is_long_term_institutional,
    coalesce(typed.is_dual_type, false)
    or {{ in_list('typed.dual_status_code', 'dual_status', 'dual_status_full_or_partial') }} as is_dual,
    {{ in_list('typed.medicare_status_code', 'medicare_status', 'medicare_status_esrd') }} as has_esrd,
    {{ in_list('typed.entitlement_reason_code', 'entitlement_reason', 'entitlement_disabled') }}
        as is_originally_disabled
from typed
cross join pharmacy_input
left join without_drug_cost on typed.person_id = without_drug_cost.person_id
left join {{ ref('stg_enrolment_habits') }} as member_months
    on coalesce(typed.data_source, '') = member_months.data_source
left join {{ ref('stg_payer_names') }} as payer_names on typed.payer = payer_names.spelling
left join plans on typed.managed_care_plan = plans.spelling
left join {{ ref('stg_payer_names') }} as plan_names on typed.plan = plan_names.spelling
