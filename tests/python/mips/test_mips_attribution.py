"""Attribution to clinicians (4.4), by the shipped lists and the provider directory."""

import pytest

from mips.histories import (
    ALBUTEROL,
    LISINOPRIL,
    PREDNISONE,
    add_cases,
    care,
    each_case,
    enrolled,
    fill,
    pair,
)

pytestmark = pytest.mark.xdist_group("mips_boundaries")

# Both pass check 2. The provider directory lists D as a laboratory.
A, D = "2000000001", "2000000004"


# Expected: the attributed clinicians.
SPECIALTIES = {
    "covered_specialty": (pair(npi=A, rendering_specialty_code="29"), {A}),
    "uncovered_specialty": (pair(npi=A, rendering_specialty_code="69"), set()),
    "uncovered_in_directory": (pair(npi=D), set()),
    "claim_overrides_directory": (pair(npi=D, rendering_specialty_code="08"), {D}),
}

# A clinician's prescriptions, as (patient, day, drug). None of these patients has an episode.
CHECK_2 = {
    "two_patients_two_days": ([(1, 10, ALBUTEROL), (2, 11, ALBUTEROL)], True),
    "unrelated_drug": ([(1, 10, ALBUTEROL), (2, 11, LISINOPRIL)], False),
    "steroid_is_not_listed": ([(1, 10, ALBUTEROL), (2, 11, PREDNISONE)], False),
}
PRESCRIBERS = {name: str(3000000000 + number) for number, name in enumerate(CHECK_2)}


def add_people(claims):
    add_cases(claims, SPECIALTIES)
    claims.add("excluded", pair(npi=A) + enrolled(part_c_flag=1))
    claims.add("remainder_weight", care("2022-06-01", "2024-04-09", npi=A))
    claims.add_provider(D, specialty_code="69")
    for day in (10, 11):
        claims.add(f"fills_{day}", [record for npi in (A, D) for record in fill(day, prescriber=npi)])
    for name, (prescriptions, _) in CHECK_2.items():
        npi = PRESCRIBERS[name]
        claims.add(name, pair(npi=npi))
        for patient in (1, 2):
            fills = [fill(day, ndc, prescriber=npi)[0] for who, day, ndc in prescriptions if who == patient]
            claims.add(f"{name}_{patient}", fills)


def attributed(results, person):
    return {npi for npi, row in results.clinicians(person).items() if row["is_attributed"]}


@each_case(CHECK_2)
def test_4_4_check_2_prescribing(boundaries, person, expected):
    row = boundaries.clinicians(person)[PRESCRIBERS[person]]
    assert (row["has_prescribing"], row["is_attributed"]) == (expected, expected)


@each_case(SPECIALTIES)
def test_4_4_eligible_specialty(boundaries, person, expected):
    assert attributed(boundaries, person) == expected


def test_4_4_an_excluded_episode_is_still_attributed(boundaries):
    assert attributed(boundaries, "excluded") == {A}


def test_4_4_clinicians_weight_is_the_assigned_days(boundaries):
    assert boundaries.clinicians("remainder_weight")[A]["assigned_days"] == 100
