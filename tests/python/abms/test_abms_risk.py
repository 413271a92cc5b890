"""Condition categories and the published equations (section 6), from raw claims and the shipped seeds."""

from statistics import mean

import pytest
from mips.histories import add_cases, each_case
from pytest import approx

from abms.histories import ICD_10, IDENTIFIED, UNRELATED, aged, almost, visit

pytestmark = pytest.mark.xdist_group("abms_boundaries")

DIABETES, DIABETIC_NEUROPATHY, BIPOLAR, EPILEPSY, ARTHRITIS, COPD = "25000", "25060", "29640", "34590", "7140", "496"


def having(*diagnoses):
    return visit(-100, " ".join(diagnoses))


SOURCES = {
    "hcc_in_a_later_field": (having(UNRELATED, EPILEPSY), {"hcc_74"}),
    "hcc_in_icd_10": (visit(-100, "G40909", **ICD_10), {"hcc_74"}),
    "hcc_on_a_denied_claim": (visit(-100, EPILEPSY, claim_status="denied"), set()),
    "copd_at_17": (almost(18) + having(COPD), set()),
    "copd_at_18": (aged(18) + having(COPD), {"hcc_108"}),
}

# Expected: the equation's value, before inflation.
EQUATIONS = {
    "girl_of_5": (aged(5), 1182 - 22 * 5),
    "boy_of_11": (almost(12, sex="male"), 1182 + 74 - 22 * 11),
    "child_with_hccs": (aged(8) + having(BIPOLAR, EPILEPSY, ARTHRITIS), 1182 - 22 * 8 + 324 + 188 + 417),
    "girl_of_12": (aged(12), 677 + 22 * 12),
    "man_of_49": (almost(50, sex="male"), 677 - 136 + 22 * 49),
    "adult_with_hccs": (aged(30) + having(BIPOLAR, COPD, DIABETES), 677 + 22 * 30 + 1204 + 730 + 2498),
    "adult_with_complicated_diabetes": (aged(30) + having(DIABETES, DIABETIC_NEUROPATHY), 677 + 22 * 30 + 136),
    "adult_with_an_hcc_twice": (aged(30) + having(EPILEPSY) + visit(-50, EPILEPSY), 677 + 22 * 30 + 432),
    "woman_of_50": (aged(50), 358 + 29 * 50),
    "older_with_hccs": (aged(60) + having(BIPOLAR, EPILEPSY, "49320"), 358 + 29 * 60 + 268 + 306 + 571),
    "man_of_64": (almost(65, sex="male"), 358 - 136 + 29 * 64),
    "man_of_65": (aged(65, sex="male"), 358 - 136 + 29 * 65),
}


def add_people(claims):
    add_cases(claims, SOURCES, EQUATIONS, base=IDENTIFIED + visit(100))


@each_case(SOURCES)
def test_6_step_1_condition_categories(boundaries, person, expected):
    assert boundaries.hccs(person) == expected


@each_case(EQUATIONS)
def test_6_step_3_equations(boundaries, person, expected):
    population = [row for row in boundaries.table("fct_abms_episodes") if not row["is_excluded"]]
    inflated = expected * mean(row["winsorized_observed_cost"] for row in population) / 1590
    episode = boundaries.episode(person)
    assert episode["expected_cost"] == approx(inflated, abs=0.005)
    assert episode["cost_ratio"] == approx(100 / inflated, rel=1e-5)
