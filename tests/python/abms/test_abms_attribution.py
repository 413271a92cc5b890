"""Attribution (section 7)."""

import pytest
from mips.histories import add_cases, each_case

from abms.histories import ASTHMA, IDENTIFIED, UNRELATED, discharged, facility, free, service, stay, visit

pytestmark = pytest.mark.xdist_group("abms_boundaries")

A, B, C, D = "1000000001", "1000000002", "1000000003", "1000000004"
ONLY_A, BOTH = {A: "single"}, {A: "multiple", B: "multiple"}
ASTHMA_SECOND = f"{UNRELATED} {ASTHMA}"


def seen(visits_by_npi):
    return [record for npi, count in visits_by_npi.items() for day in range(count) for record in visit(day, npi=npi)]


def rounds(npi, *days, diagnoses=ASTHMA, **columns):
    return [record for day in days for record in service(day, "99232", diagnoses, npi=npi, **columns)]


# Expected: each attributed clinician's type of attribution.
SHARES = {
    "no_visits": ([], {}),
    "one_visit": (seen({A: 1}), ONLY_A),
    "split_70_30": (seen({A: 7, B: 3}), BOTH),
    "split_70_6_to_29_4": (seen({A: 12, B: 5}), ONLY_A),
    "split_70_20_10": (seen({A: 7, B: 2, C: 1}), {A: "multiple"}),
    "split_in_three": (seen({A: 1, B: 1, C: 1}), BOTH | {C: "multiple"}),
    "largest_share_30": (seen({A: 3, B: 3, C: 2, D: 2}), BOTH),
    "largest_share_29_4": (seen({A: 5, B: 4, C: 4, D: 4}), {}),
    "visits_without_npi_dilute": (seen({A: 1, None: 3}), {}),
}

# A has one visit, and B shares the episode if theirs counts.
VISITS = {
    "visit_for_a_cough": (visit(100, f"{UNRELATED} 7862", npi=B), BOTH),
    "consultation": (service(100, "99243", ASTHMA, npi=B), BOTH),
    "visit_on_31_december": (visit(364, npi=B), BOTH),
    "visit_the_year_after": (visit(365, npi=B), ONLY_A),
    "visit_the_year_before": (visit(-1, npi=B), ONLY_A),
    "visit_for_back_pain": (visit(100, UNRELATED, npi=B), ONLY_A),
    "visit_for_free": (free(visit(100, npi=B)), ONLY_A),
    "visit_paid_by_the_patient": (visit(100, paid=0, npi=B), BOTH),
    "rounds_that_only_note_asthma": (stay(100, 104, UNRELATED) + rounds(B, 102, diagnoses=ASTHMA_SECOND), ONLY_A),
    "rounds_for_asthma_in_an_unrelated_stay": (stay(100, 104, UNRELATED) + rounds(B, 102), BOTH),
    "rounds_that_note_asthma_in_a_related_stay": (stay(100, 104) + rounds(B, 102, diagnoses=ASTHMA_SECOND), BOTH),
    "rounds_without_asthma_in_a_related_stay": (stay(100, 104) + rounds(B, 102, diagnoses=UNRELATED), ONLY_A),
    "emergency_visit": (service(100, "99283", ASTHMA, npi=B), ONLY_A),
    "test_is_no_visit": (service(100, "94010", ASTHMA, npi=B), ONLY_A),
    "facility_fee_is_no_visit": (facility(100, ASTHMA, "99213", rendering_npi=B), ONLY_A),
}

# Expected: each attributed clinician's visits. The stay is from day 100 to day 104.
STAYS = {
    "stay_is_one_visit": (seen({A: 1}) + rounds(B, 100, 101, 102, 103, 104), {A: 1, B: 1}),
    "stay_goes_to_most_lines": (rounds(A, 100, 104) + rounds(B, 101, 102, 103), {B: 1}),
    "stay_tie_goes_to_the_lowest_npi": (rounds(B, 100, 101) + rounds(A, 102, 103), {A: 1}),
    "rounds_either_side_of_a_stay": (rounds(A, 99, 100, 104, 105), {A: 3}),
    "two_stays_are_two_visits": (stay(200, 201) + rounds(A, 100, 101, 200, 201), {A: 2}),
    "transfer_is_one_visit": (discharged(97, 99, "02") + rounds(A, 97, 98, 101), {A: 1}),
    "readmission_is_another_visit": (discharged(97, 99, "01") + rounds(A, 97, 98, 101), {A: 2}),
    "office_visit_on_the_day_of_admission": (visit(100, npi=A) + rounds(B, 100, 101), {A: 1, B: 1}),
    "stays_without_facility_claims": (rounds(A, 200, 201, 202, 204, place_of_service_code="21"), {A: 2}),
}


def add_people(claims):
    add_cases(claims, SHARES, base=IDENTIFIED)
    add_cases(claims, VISITS, base=IDENTIFIED + seen({A: 1}))
    add_cases(claims, STAYS, base=IDENTIFIED + stay(100, 104))


@each_case(SHARES | VISITS)
def test_7_attribution(boundaries, person, expected):
    assert boundaries.providers(person) == expected
    assert boundaries.episode(person)["attribution_type"] == next(iter(expected.values()), "none")


@each_case(STAYS)
def test_7_a_stay_is_one_visit(boundaries, person, expected):
    assert {row["npi"]: row["visit_count"] for row in boundaries.of(person, "providers")} == expected
