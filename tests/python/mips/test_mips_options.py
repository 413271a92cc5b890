"""Parameters, a user's own code list, and absent data."""

from hashlib import md5

import pytest
from support.claims import line, professional

from mips.histories import (
    ASTHMA,
    COPD,
    NPI,
    TIN,
    add_cases,
    diagnosed,
    each_case,
    elsewhere,
    on,
    spirometry,
    visit,
    visits,
)
from mips.results import exclusions

pytestmark = pytest.mark.xdist_group("mips_options")

FIRST = "2022-07-01"
PAIR = visits(FIRST, "2022-08-01")

# Expected: the days of each episode.
SAME_DAY = {
    "two_visits_on_one_day": (visits(FIRST, FIRST), [365]),
    "visit_and_test_on_one_day": (visit(FIRST) + spirometry(FIRST), [365]),
    "two_lines_of_one_claim": (professional(on(FIRST), ASTHMA, line("99213"), line("94010"), tin=TIN), []),
    "two_tests_on_one_day": (spirometry(FIRST) * 2, []),
    "next_claim_reaffirms": (visits(FIRST, FIRST, "2022-07-11"), [375]),
}

# The user's sickle cell list holds D56 alone.
OWN_LIST = {
    "on_the_users_list": (diagnosed(FIRST, "D561"), {"sickle_cell_disease"}),
    "on_the_replaced_list": (diagnosed(FIRST, "D571"), set()),
    "on_another_shipped_list": (diagnosed(FIRST, "E840"), {"cystic_fibrosis"}),
}


def add_people(claims):
    add_cases(claims, SAME_DAY)
    add_cases(claims, OWN_LIST, base=PAIR)
    claims.add("secondary_diagnosis", PAIR + elsewhere(FIRST, "71046", f"S2231XA {ASTHMA}"))
    claims.add("diagnosis_before_the_window", PAIR + elsewhere("2022-06-30", "71046", f"S2231XA {COPD}"))


@each_case(SAME_DAY)
def test_4_1_same_day_confirmation(options, person, expected):
    assert [episode["episode_days"] for episode in options.episodes(person)] == expected


def test_4_4_checks_pass_without_prescribers_or_specialties(options):
    assert options.clinicians("secondary_diagnosis")[NPI]["is_attributed"]


def test_4_5_diagnosis_in_any_position(options):
    assert options.episode("secondary_diagnosis")["observed_cost"] == 300
    assert options.episode("diagnosis_before_the_window")["observed_cost"] == 200


@each_case(OWN_LIST)
def test_4_6_users_list_replaces_the_shipped_one(options, person, expected):
    assert exclusions(options.episode(person)) == expected


def test_asthmas_episode_ids_are_as_released(options):
    episode = options.episode("secondary_diagnosis")
    assert episode["mips_measure"] == "COST_ACOPD_1"
    assert episode["episode_id"] == md5(f"mips|secondary_diagnosis|{TIN}|{FIRST}|2023-06-30".encode()).hexdigest()
