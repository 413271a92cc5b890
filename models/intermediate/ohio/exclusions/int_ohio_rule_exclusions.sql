-- 4.6: every exclusion but the high outlier, which needs the risk score. One whose data is absent does not fire.
{{ config(enabled=measure_is_on('ohio')) }}

with factor_counts as (
    select
        episode_id,
        count(*) as risk_factor_count
    from {{ ref('int_ohio_episode_risk_factors') }}
    group by episode_id
),

long_term_care as (
    select distinct episode_id from {{ ref('int_ohio_placed_lines') }}
    where claim_type = 'long_term_care'
),

comorbidities as (
    select
        episode_id,
        {{ sorted_text_list('comorbidity') }} as comorbidities
    from {{ ref('int_ohio_comorbidities') }}
    group by episode_id
),

flags as (
    select
        episodes.episode_id,
        comorbidities.comorbidities,
        coalesce(factor_counts.risk_factor_count, 0) as risk_factor_count,
        {{ is_present('enrolment') }} and not facts.has_full_coverage as inconsistent_enrollment,
        payer_changes.episode_id is not null as multiple_payers,
        facts.has_third_party_amount or facts.has_third_party_coverage as third_party_liability,
        facts.has_dual_coverage as dual_eligibility,
        (
            {{ is_present('provider_type') }}
            and coalesce(episodes.pap_type, episodes.pap_id) is not null
            and not {{ has_role(
                'episodes.condition', "'provider_type'", 'episodes.pap_type', 'hospital_provider_type'
            ) }}
        ) or (
            {{ is_present('drg_payment') }}
            and episodes.trigger_claim_type = 'inpatient'
            and not episodes.is_trigger_drg_paid
        ) as exempt_pap,
        providers.state != {{ state_code('parameters.home_state', vocabularies()) }} as pap_out_of_state,
        {{ is_present('billing_provider_id') }} and episodes.pap_id is null as no_pap,
        facts.longest_stay_days > parameters.long_hospitalization_days as long_hospitalization,
        long_term_care.episode_id is not null as long_term_care,
        ({{ is_present('drg_code') }} and facts.lacks_drg)
        or ({{ is_present('drg_severity') }} and facts.lacks_severity) as missing_drg,
        spend.spend < parameters.incomplete_episode_threshold as incomplete_episode,
        {{ is_present('birth_date') }}
        and not coalesce(episodes.member_age between parameters.minimum_age and parameters.maximum_age, false) as age,
        facts.has_left_against_advice as left_against_advice,
        facts.has_expired or episodes.death_date <= episodes.episode_end_date as death,
        comorbidities.episode_id is not null as comorbidity,
        factor_counts.risk_factor_count > parameters.max_risk_factors as multiple_comorbidities
    from {{ ref('int_ohio_episodes') }} as episodes
    inner join {{ ref('int_ohio_parameters') }} as parameters on episodes.condition = parameters.condition
    inner join {{ ref('int_ohio_episode_facts') }} as facts on episodes.episode_id = facts.episode_id
    inner join {{ ref('int_ohio_episode_spend') }} as spend on episodes.episode_id = spend.episode_id
    left join {{ ref('int_providers') }} as providers on episodes.pap_id = providers.provider_id
    left join {{ ref('int_ohio_payer_changes') }} as payer_changes on episodes.episode_id = payer_changes.episode_id
    left join factor_counts on episodes.episode_id = factor_counts.episode_id
    left join long_term_care on episodes.episode_id = long_term_care.episode_id
    left join comorbidities on episodes.episode_id = comorbidities.episode_id
)

{% set exclusions = ohio_exclusions() | reject('eq', 'high_outlier') | list %}
select
    episode_id,
    comorbidities,
    risk_factor_count,
    {% for exclusion in exclusions %}
        coalesce({{ exclusion }}, false) as is_excluded_{{ exclusion }},
    {% endfor %}
    coalesce({{ exclusions | join(' or ') }}, false) as is_excluded_by_rule
from flags
