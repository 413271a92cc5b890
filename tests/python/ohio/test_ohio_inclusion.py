"""Assignment (4.2) and inclusion (4.3). The trigger window is days 0 to 2, and the episode ends on day 32.

Each case lists the rule of every line that touches the episode, other than the trigger's.
"""

import pytest

from ohio import histories as h
from ohio.histories import (
    AMBULANCE,
    COLD,
    HIP_DRG,
    LISINOPRIL,
    SPIROMETRY,
    TRANSFER,
    UNRELATED,
    detail_paid,
    each_case,
    fill,
    line,
    other_stay,
    outpatient,
    professional,
    service,
)

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

TRIGGER, OUTSIDE, NO_CODE = "trigger_window", "not_within_window", "no_included_code"
RELATED, UNRELATED_STAY = "included_hospitalization", "excluded_hospitalization"
DIAGNOSIS, PROCEDURE, DRUG = "included_diagnosis", "included_procedure", "included_medication"
INCLUDED = {TRIGGER, RELATED, DIAGNOSIS, PROCEDURE, DRUG}

ASSIGNMENT = {
    "fills": (fill(2) + fill(3), [TRIGGER, DRUG]),
    "stay_in_the_trigger_window": (other_stay(0, 2, drg=HIP_DRG), [TRIGGER]),
    "stay_ends_after_the_trigger_window": (other_stay(0, 3, drg=HIP_DRG), [UNRELATED_STAY]),
    "stay_starts_the_day_before": (other_stay(-1, 1), [OUTSIDE]),
    "a_claim_follows_its_hospitalization": (other_stay(-1, 0, TRANSFER) + other_stay(1, 2), [OUTSIDE, OUTSIDE]),
    "a_claim_follows_it_into_the_next_window": (other_stay(0, 1, TRANSFER) + other_stay(2, 4), [RELATED, RELATED]),
    "stay_runs_past_the_extension": (other_stay(30, 35) + other_stay(34, 36), [RELATED, OUTSIDE]),
}

HOSPITALIZATIONS = {
    "header_paid_with_any_diagnosis": (other_stay(5, 8), [RELATED]),
    "excluded_drg_with_an_included_diagnosis": (h.stay(5, 8, COLD, drg=HIP_DRG), [UNRELATED_STAY]),
    "excluded_as_an_apr_drg_only": (other_stay(5, 8, drg=HIP_DRG, drg_code_type="ms-drg"), [RELATED]),
    "excluded_as_an_ms_drg": (other_stay(5, 8, drg="141", drg_code_type="ms-drg"), [UNRELATED_STAY]),
    "detail_paid_and_related": (detail_paid(5, 8, COLD), [RELATED]),
    "detail_paid_with_a_secondary_diagnosis": (detail_paid(5, 8, f"{UNRELATED} {COLD}"), [UNRELATED_STAY]),
    "care_between_linked_claims": (
        other_stay(5, 6, h.INTERIM) + other_stay(12, 14, admitted=5) + service(9),
        [RELATED] * 3,
    ),
    "the_trigger_window_beats_an_excluded_stay": (
        other_stay(2, 8, drg=HIP_DRG) + service(2) + fill(2),
        [UNRELATED_STAY, TRIGGER, TRIGGER],
    ),
}

CODES = {
    "primary_diagnosis_includes_every_line": (professional(COLD, line(5), line(6)), [DIAGNOSIS] * 2),
    "a_secondary_diagnosis_does_not": (service(5, diagnoses=f"{UNRELATED} {COLD}"), [NO_CODE]),
    "a_line_diagnosis_does_not": (service(5, line_diagnosis_code=COLD), [NO_CODE]),
    "professional_procedure": (professional(UNRELATED, line(5, hcpcs=SPIROMETRY), line(5)), [PROCEDURE, NO_CODE]),
    "a_procedure_in_the_trigger_window_brings_nothing": (
        outpatient(UNRELATED, line(2, hcpcs=SPIROMETRY), line(3)),
        [TRIGGER, NO_CODE],
    ),
    "drugs_by_ingredient_and_route": (
        fill(5, h.INHALED_STEROID) + fill(5, h.NASAL_STEROID) + fill(5, LISINOPRIL),
        [DRUG, NO_CODE, NO_CODE],
    ),
    "transport_is_one_line": (professional(COLD, line(5, hcpcs=AMBULANCE), line(5)), ["transportation", DIAGNOSIS]),
}

CLAIM_TYPES = {
    **{
        f"bill_type_{bill}": (h.nursing_home(5, 6, bill_type=f"{bill}1"), "long_term_care")
        for bill in (21, 22, 23, 28, 65, 66)
    },
    "swing_bed": (h.nursing_home(5, 6, bill_type="181"), "inpatient"),
    "home_health": (outpatient(COLD, line(5, revenue="0551"), bill_type="321"), "outpatient"),
    "hospice": (outpatient(COLD, line(5, revenue="0651"), bill_type="811"), "outpatient"),
    "equipment": (service(5, "E0570", place_of_service_code="12"), "professional"),
}


def add_people(people):
    h.add_cases(people, ASSIGNMENT, HOSPITALIZATIONS, CODES, CLAIM_TYPES, base=h.emergency(0, 2))
    people.add("own_hic3_list", h.emergency(diagnoses=h.COPD) + fill(5, LISINOPRIL) + fill(5))


def check(results, person, expected):
    found = [(row["rule"], row["is_included"]) for row in results.lines(person)[1:]]
    assert found == [(rule, rule in INCLUDED) for rule in expected]


@each_case(ASSIGNMENT)
def test_4_2_assignment(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(HOSPITALIZATIONS)
def test_4_3_hospitalizations(boundaries, person, expected):
    check(boundaries, person, expected)


@each_case(CODES)
def test_4_3_codes(boundaries, person, expected):
    check(boundaries, person, expected)


def test_4_3_a_users_hic3_crosswalk_replaces_the_ingredients(boundaries):
    check(boundaries, "own_hic3_list", [DRUG, NO_CODE])


@each_case(CLAIM_TYPES)
def test_glossary_claim_types(boundaries, person, expected):
    assert boundaries.lines(person)[1]["claim_type"] == expected
