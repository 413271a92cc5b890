"""Exclusions (4.6), from the input's columns and the shipped lists. A case names every exclusion that applies."""

import pytest
from support.claims import NOT_ENROLLED

from ohio import histories as h
from ohio.histories import (
    MANAGED,
    UNRELATED,
    covered,
    diagnosed,
    each_case,
    emergency,
    enrolled,
    enrolled_except,
    line,
    on,
    other_stay,
    service,
    stay,
)
from ohio.results import exclusions

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

GAP, PAYERS, TPL, DUAL = "inconsistent_enrollment", "multiple_payers", "third_party_liability", "dual_eligibility"
PLAN_A = {"managed_care_plan": "A"}
OTHER_PAYER = {"payer": "Plan C"}
MEDICARE = {"payer": "Medicare", "payer_type": "medicare", "aid_category": None}
LIABLE = {"third_party_amount": 0.01}
FQHC, RHC = {"place_of_service_code": "50"}, {"place_of_service_code": "72"}

# An exclusion, and a history that has its cause on just one day.
CAUSES = {
    "gap": (GAP, lambda day: enrolled(last=day - 1) + enrolled(day + 1)),
    "partial_coverage": (GAP, lambda day: enrolled_except(day, day, aid_category="41")),
    "plan_starts": (PAYERS, lambda day: enrolled(last=day - 1) + enrolled(day, **PLAN_A)),
    "plan_ends": (PAYERS, lambda day: enrolled(last=day, **PLAN_A) + enrolled(day + 1)),
    "second_payer_starts": (PAYERS, lambda day: enrolled() + enrolled(day, **OTHER_PAYER)),
    "second_payer_ends": (PAYERS, lambda day: enrolled() + enrolled(last=day, **OTHER_PAYER)),
    "commercial_span": (TPL, lambda day: enrolled() + h.commercial(day, day)),
    "medicare_span": (DUAL, lambda day: enrolled() + enrolled(day, day, **MEDICARE)),
    "dual_status": (DUAL, lambda day: enrolled_except(day, day, dual_status_code="02")),
    "professional_liability": (TPL, lambda day: service(day, **LIABLE)),
    "outpatient_liability": (TPL, lambda day: h.outpatient(UNRELATED, line(day, **LIABLE))),
    "inpatient_liability": (TPL, lambda day: other_stay(day, day, **LIABLE)),
    "other_coverage": (TPL, lambda day: covered(day, day)),
    "dual": (DUAL, lambda day: enrolled_except(day, day, aid_category="7C")),
    "nursing_home": ("long_term_care", lambda day: h.nursing_home(day, day)),
    "no_drg": ("missing_drg", lambda day: other_stay(day, day, drg=None)),
    "left_a_stay": ("left_against_advice", lambda day: other_stay(day, day, "07", drg=h.HIP_DRG)),
    "left_a_visit": ("left_against_advice", lambda day: h.outpatient(UNRELATED, line(day), status="07")),
    "expired_in_a_stay": ("death", lambda day: other_stay(day, day, "20", drg=h.HIP_DRG)),
    "expired_at_a_visit": ("death", lambda day: h.outpatient(UNRELATED, line(day), status="41")),
}

# An emergency visit on day 0 comes first in these two tables.
LAST_DAY = {f"{name}_on_day_30": (history(30), exclusion) for name, (exclusion, history) in CAUSES.items()}

PATIENTS = {
    "not_enrolled": (NOT_ENROLLED, f"{GAP} age"),
    "gap_in_the_extension": (other_stay(29, 35) + enrolled(last=34), GAP),
    "claims_of_two_payers": (service(5, **MANAGED), ""),
    "liability_on_lines_that_cancel": (
        h.professional(UNRELATED, line(5, **LIABLE), line(6, third_party_amount=-1)),
        TPL,
    ),
    "open_other_coverage": (covered(-900, None), TPL),
    "dental_coverage": (covered(0, 30, "DENTAL"), ""),
    "open_dual_span": (enrolled(aid_category="7"), DUAL),
    "dual_digit_in_second_place": (enrolled(aid_category="17"), ""),
    "dual_status_beside_aid_categories": (enrolled(dual_status_code="02"), DUAL),
    "status_of_no_dual": (enrolled(dual_status_code="00"), ""),
    "medicare_advantage": (enrolled() + enrolled(**MEDICARE | {"payer_type": "Medicare Advantage"}), DUAL),
    "medicare_without_any_part": (enrolled() + enrolled(**MEDICARE, part_a_flag=0, part_b_flag=0), ""),
    "commercial_dental_span": (
        enrolled() + enrolled(payer="Acme", payer_type="commercial", medical_benefit_flag=0),
        "",
    ),
    "one_payer_spelt_two_ways": (enrolled(last=10) + enrolled(11, payer="OHIO MEDICAID, INC."), ""),
    "31_days_in_two_claims": (other_stay(5, 20, h.TRANSFER) + other_stay(21, 35), "long_hospitalization"),
    "a_long_stay_from_before": (other_stay(-40, 5), ""),
    "left_a_nursing_home": (h.nursing_home(5, 6, status="07"), "long_term_care"),
    "invalid_drg": (other_stay(5, 6, drg="956"), "missing_drg"),
    "no_severity": (other_stay(5, 6, drg_severity=None), "missing_drg"),
    **{
        f"severity_{level}": (other_stay(5, 6, drg_severity=level), "" if 1 <= level <= 4 else "missing_drg")
        for level in (0, 1, 4, 5)
    },
    "an_ms_drg_needs_no_severity": (other_stay(5, 6, drg="202", drg_code_type="ms-drg", drg_severity=None), ""),
    "died_on_the_last_day": (enrolled(death_date=on(30)), "death"),
    "five_risk_factors": (diagnosed(-9, "Z880 K219 B349 E119") + h.aged(40), "multiple_comorbidities"),
    "three_diagnoses_at_61": (diagnosed(-9, "I509 D571 I2720") + h.aged(61), ""),
    "several_at_once": (covered(0, 0) + h.aged(70) + diagnosed(-9, "B20"), f"{TPL} age comorbidity"),
}

# A plan's emergency visit comes first.
CLINICS = {
    "fqhc": (service(5, **LIABLE, **FQHC), ""),
    "rhc": (service(5, **LIABLE, **RHC), ""),
    "office": (service(5, **LIABLE), TPL),
    "fqhc_and_other_coverage": (service(5, **LIABLE, **FQHC) + covered(0, 0), TPL),
}

# Diabetes halves an asthma episode's spend, and an age under 10 adds a quarter.
TRIGGERS = {
    "not_a_hospital": (emergency(pap="clinic"), "exempt_pap"),
    "the_claims_type_wins": (emergency(pap="clinic", billing_provider_type="01"), ""),
    "transferred_to_a_detail_paid_stay": (stay(0, 2, status=h.TRANSFER) + h.detail_paid(2, 4), ""),
    "out_of_state": (emergency(pap="kentucky"), "pap_out_of_state"),
    "attending_out_of_state": (emergency(attending_provider_id="D1"), ""),
    "no_pap": (emergency(pap=None, billing_provider_type="01"), "no_pap"),
    "only_adjusted_spend_under_75": (emergency(amount=75) + diagnosed(-9, "E119"), ""),
    "copd_spend_under_50": (h.copd_patient(amount=49.99), "incomplete_episode"),
    "copd_spend_of_50": (h.copd_patient(amount=50), ""),
    "adjusted_down_to_20000": (emergency(amount=40000) + diagnosed(-9, "E119"), ""),
    "adjusted_up_past_20000": (emergency(amount=16000.01) + h.aged(9), "high_outlier"),
    "copd_spend_of_30000": (h.copd_patient(amount=30000), ""),
}


def add_people(people):
    h.add_cases(people, LAST_DAY, PATIENTS, base=emergency())
    h.add_cases(people, CLINICS, base=emergency(**MANAGED))
    h.add_cases(people, TRIGGERS)


def check(results, person, expected):
    episode = results.episode(person)
    assert (exclusions(episode), episode["is_excluded"]) == (set(expected.split()), bool(expected))


@each_case(LAST_DAY)
def test_4_6_each_cause_is_read_from_the_input(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(PATIENTS)
def test_4_6_patients(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(CLINICS)
def test_4_6_the_fqhc_and_rhc_exception(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(TRIGGERS)
def test_4_6_paps_and_spend(boundaries, person, expected):
    check(boundaries, person, expected)
