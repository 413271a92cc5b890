"""Which visits attribute (section 7), from raw claims and the shipped lists."""

import pytest
from mips.histories import add_cases, each_case

from abms.histories import ASTHMA, IDENTIFIED, UNRELATED, discharged, service, stay, visit

pytestmark = pytest.mark.xdist_group("abms_boundaries")

A, B = "1000000001", "1000000002"
ONLY_A, BOTH = {A: "single"}, {A: "multiple", B: "multiple"}
ASTHMA_SECOND = f"{UNRELATED} {ASTHMA}"


def rounds(npi, *days, diagnoses=ASTHMA, **columns):
    return [record for day in days for record in service(day, "99232", diagnoses, npi=npi, **columns)]


# Expected: each clinician's type of attribution. A has one visit, and B shares the episode if theirs counts.
VISITS = {
    "visit_for_a_cough": (visit(100, f"{UNRELATED} 7862", npi=B), BOTH),
    "consultation": (service(100, "99243", ASTHMA, npi=B), BOTH),
    "rounds_that_only_note_asthma": (stay(100, 104, UNRELATED) + rounds(B, 102, diagnoses=ASTHMA_SECOND), ONLY_A),
    "rounds_for_asthma_in_an_unrelated_stay": (stay(100, 104, UNRELATED) + rounds(B, 102), BOTH),
    "rounds_that_note_asthma_in_a_related_stay": (stay(100, 104) + rounds(B, 102, diagnoses=ASTHMA_SECOND), BOTH),
    "rounds_without_asthma_in_a_related_stay": (stay(100, 104) + rounds(B, 102, diagnoses=UNRELATED), ONLY_A),
    "emergency_visit": (service(100, "99283", ASTHMA, npi=B), ONLY_A),
    "test_is_no_visit": (service(100, "94010", ASTHMA, npi=B), ONLY_A),
}

# Expected: each attributed clinician's visits. The stay is from day 100 to day 104.
STAYS = {
    "stay_is_one_visit": (visit(0, npi=A) + rounds(B, 100, 101, 102, 103, 104), {A: 1, B: 1}),
    "rounds_either_side_of_a_stay": (rounds(A, 99, 100, 104, 105), {A: 3}),
    "transfer_is_one_visit": (discharged(97, 99, "02") + rounds(A, 97, 98, 101), {A: 1}),
    "readmission_is_another_visit": (discharged(97, 99, "01") + rounds(A, 97, 98, 101), {A: 2}),
    "office_visit_on_the_day_of_admission": (visit(100, npi=A) + rounds(B, 100, 101), {A: 1, B: 1}),
    "stays_without_facility_claims": (rounds(A, 200, 201, 202, 204, place_of_service_code="21"), {A: 2}),
}


def add_people(claims):
    add_cases(claims, VISITS, base=IDENTIFIED + visit(0, npi=A))
    add_cases(claims, STAYS, base=IDENTIFIED + stay(100, 104))


@each_case(VISITS)
def test_7_attribution(boundaries, person, expected):
    assert boundaries.providers(person) == expected


@each_case(STAYS)
def test_7_a_stay_is_one_visit(boundaries, person, expected):
    assert {row["npi"]: row["visit_count"] for row in boundaries.of(person, "providers")} == expected
