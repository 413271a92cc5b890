"""Risk factors, numbered in the order of 2.3.8, and the risk score (4.8)."""

import pytest

from ohio import histories as h
from ohio.histories import aged, copd_patient, diagnosed, each_case, emergency
from ohio.own_sheet import ASTHMA_COEFFICIENTS, COPD_COEFFICIENTS
from ohio.results import risk_factors

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

# The factors that the patients below have by their age alone.
ASTHMA_AGES = {2: 1, 17: 2}
COPD_AGES = {18: 1, 34: 1, 35: 2}

# A diagnosis, an age, and the factors that the diagnosis adds.
ASTHMA_DIAGNOSES = {
    "allergy": ("Z880", 30, {6}),
    "atelectasis": ("J9811", 30, {7}),
    "adult_dysrhythmia": ("I480", 18, {8}),
    "perinatal": ("P599", 2, {9}),
    "diabetes": ("E119", 30, {10}),
    "arteries": ("I739", 30, {11}),
    "anemia": ("D649", 30, {12}),
    "heart_valve": ("I340", 30, {13}),
    "reflux": ("K219", 30, {14}),
    "sprain": ("S93401A", 30, {15}),
    "heart_failure": ("I509", 30, {16}),
    "hypertensive_crisis": ("I160", 30, {17}),
    "lipids": ("E785", 30, {18}),
    "child_dysrhythmia": ("I480", 17, {8, 19}),
    "child_poisoning": ("T391X1A", 17, {20}),
    "adult_poisoning": ("T391X1A", 18, set()),
    "child_empyema": ("J860", 17, {21}),
    "adult_empyema": ("J860", 18, set()),
    "pneumonia": ("J189", 30, {22}),
    "pulmonary_hypertension": ("I2720", 30, {23}),
    "respiratory_arrest": ("R092", 30, {24}),
    "kidneys": ("N184", 30, {25}),
    "sickle_cell": ("D571", 30, {26}),
    "opioids": ("F1110", 30, {27}),
    "virus": ("B349", 30, {28}),
}
COPD_DIAGNOSES = {
    "atelectasis": ("J9811", 50, {5}),
    "anemia": ("D649", 50, {6}),
    "white_cells": ("D72829", 50, {7}),
    "heart_valve": ("I340", 50, {8}),
    "veins": ("I8390", 50, {9}),
    "heart_failure": ("I509", 50, {10}),
    "thrush": ("B370", 50, {11}),
    "lipids": ("E785", 50, {12}),
    "obesity": ("E669", 50, {13}),
    "pneumonia": ("J189", 50, {14}),
    **{f"respiratory_failure_at_{age}": ("J9600", age, {15}) for age in (17, 35)},
    **{f"respiratory_failure_at_{age}": ("J9600", age, {15, 16}) for age in (18, 34)},
    "respiratory_arrest": ("R092", 50, {17}),
    "alcohol": ("F1020", 50, {18}),
    "diabetes": ("E119", 50, set()),
}
CONDITIONS = {"asthma": (h.ASTHMA, ASTHMA_AGES, ASTHMA_DIAGNOSES), "copd": (h.COPD, COPD_AGES, COPD_DIAGNOSES)}

DIAGNOSES = {
    f"{condition}_risk_of_{name}_on_day_{day}": (
        emergency(diagnoses=trigger) + aged(age) + diagnosed(day, code),
        ({ages.get(age)} - {None}) | (factors if day == -365 else set()),
    )
    for condition, (trigger, ages, table) in CONDITIONS.items()
    for name, (code, age, factors) in table.items()
    for day in (-366, -365)
}
SOURCES = {
    "risk_on_the_trigger": (emergency(diagnoses=f"{h.ASTHMA} E119"), {10}),
    "risk_on_an_excluded_stay": (emergency() + h.stay(5, 6, "E119", drg=h.HIP_DRG), {10}),
    "risk_before_the_split": (h.stay(-3, 0, "E119", h.TRANSFER) + h.stay(0, 3), {10}),
    "icd_9_risk": (emergency(-3000, diagnoses="49392 25000 486"), {10, 22}),
}

# The score, the adjusted spend, and whether the episode counts as adjusted.
SCORES = {
    "one_factor_found_twice": (emergency() + diagnosed(-9, "E119") + diagnosed(9, "E109"), (0.5, 250, True)),
    "two_factors": (emergency() + diagnosed(-9, "Z880 K219"), (500 / 700, 357.14, True)),
    "copd_coefficients": (copd_patient(60) + diagnosed(-9, "J189"), (1000 / 1450, 344.83, True)),
}


def add_people(people):
    h.add_cases(people, DIAGNOSES, SOURCES, SCORES)


def test_2_3_8_the_cases_cover_every_clinical_factor():
    for condition, first, last in (("asthma", 6, 28), ("copd", 5, 18)):
        cases = [factors for name, (_, factors) in DIAGNOSES.items() if name.startswith(condition)]
        assert set().union(*cases) >= set(range(first, last + 1))


@each_case(DIAGNOSES | SOURCES)
def test_4_8_risk_factors(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (risk_factors(episode), episode["risk_factor_count"]) == (expected, len(expected))


@each_case(SCORES)
def test_4_8_risk_score(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert episode["risk_score"] == pytest.approx(expected[0])
    assert (episode["adjusted_spend"], episode["is_risk_adjusted"]) == expected[1:]


def test_4_8_the_users_coefficients_are_reported(boundaries):
    assert boundaries.coefficients("asthma") == {0: 500} | ASTHMA_COEFFICIENTS
    assert boundaries.coefficients("copd") == {0: 1000} | COPD_COEFFICIENTS
    assert boundaries.coefficients("asthma", "missing_reason") == {28: "not_given"}
    assert {row["risk_coefficient_origin"] for row in boundaries.table("fct_ohio_episodes")} == {"user"}
