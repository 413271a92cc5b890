-- 4.6: what the exclusions ask about each episode's enrolment, claims and stays, included in spend or not.
{{ config(enabled=measure_is_on('ohio')) }}

with episodes as (
    select * from {{ ref('int_ohio_episodes') }}
),

coverage as (
    select
        episodes.episode_id,
        bool_or(
            spans.status = 'full'
            and spans.start_date <= episodes.episode_start_date
            and spans.end_date >= episodes.episode_end_date
        ) as has_full_coverage,
        bool_or(spans.status = 'dual') as has_dual_coverage,
        bool_or(spans.status = 'third_party') as has_third_party_coverage
    from episodes
    inner join {{ ref('int_ohio_coverage_spans') }} as spans
        on
            episodes.condition = spans.condition
            and episodes.person_id = spans.person_id
            and episodes.episode_start_date <= spans.end_date
            and episodes.episode_end_date >= spans.start_date
    group by episodes.episode_id
),

claim_facts as (
    select
        episodes.episode_id,
        -- A managed care episode is not excluded for an FQHC's or RHC's professional fee-for-service claim.
        bool_or(placed_claims.has_third_party_amount and not (
            placed_claims.claim_type = 'professional'
            and placed_claims.is_from_fqhc_or_rhc
            and not placed_claims.is_managed_care
            and episodes.is_managed_care
        )) as has_third_party_amount,
        bool_or(claims.has_left_against_advice) as has_left_against_advice,
        bool_or(claims.has_expired) as has_expired,
        bool_or(claims.claim_type = 'inpatient' and claims.is_drg_paid and not claims.has_valid_drg) as lacks_drg,
        bool_or(
            claims.claim_type = 'inpatient'
            and claims.is_drg_paid
            and claims.drg_system = 'apr_drg'
            and coalesce(claims.drg_severity, '') not in ('1', '2', '3', '4')
        ) as lacks_severity,
        max({{ day_count('stays.hospitalization_start_date', 'stays.hospitalization_end_date') }}) as longest_stay_days
    from episodes
    inner join {{ ref('int_ohio_placed_claims') }} as placed_claims on episodes.episode_id = placed_claims.episode_id
    left join {{ ref('int_ohio_facility_claims') }} as claims
        on placed_claims.condition = claims.condition and placed_claims.claim_key = claims.claim_key
    left join {{ ref('int_ohio_hospitalization_claims') }} as stays
        on claims.condition = stays.condition and claims.claim_key = stays.claim_key
    where placed_claims.claim_type not in ('long_term_care', 'pharmacy')
    group by episodes.episode_id
)

select
    episodes.episode_id,
    {% for source, facts in {
        'coverage': ['has_full_coverage', 'has_dual_coverage', 'has_third_party_coverage'],
        'claim_facts': ['has_third_party_amount', 'has_left_against_advice', 'has_expired', 'lacks_drg', 'lacks_severity'],
    }.items() %}
        {% for fact in facts %}
            coalesce({{ source }}.{{ fact }}, false) as {{ fact }},
        {% endfor %}
    {% endfor %}
    claim_facts.longest_stay_days
from episodes
left join coverage on episodes.episode_id = coverage.episode_id
left join claim_facts on episodes.episode_id = claim_facts.episode_id
