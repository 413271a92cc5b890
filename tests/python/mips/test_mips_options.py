"""Parameters, a user's own code list, and absent data."""

from hashlib import md5

import pytest

from mips.histories import (
    ASTHMA,
    COPD,
    NPI,
    TIN,
    add_cases,
    diagnosed,
    each_case,
    elsewhere,
    enrolled,
    pair,
    visits,
)
from mips.results import exclusions

pytestmark = pytest.mark.xdist_group("mips_options")

# Part C keeps these people out of the regressions that share their build.
PART_C = enrolled(part_c_flag=1)
PAIR = pair() + PART_C

# The user's sickle cell list holds D56 alone.
OWN_LIST = {
    "on_the_users_list": (diagnosed(0, "D561"), {"sickle_cell_disease"}),
    "on_the_replaced_list": (diagnosed(0, "D571"), set()),
    "on_another_shipped_list": (diagnosed(0, "E840"), {"cystic_fibrosis"}),
}


def add_people(claims):
    claims.add("two_visits_on_one_day", visits(0, 0) + PART_C)
    add_cases(claims, OWN_LIST, base=PAIR)
    claims.add("secondary_diagnosis", PAIR + elsewhere(0, "71046", f"S2231XA {ASTHMA}"))
    claims.add("diagnosis_before_the_window", PAIR + elsewhere(-1, "71046", f"S2231XA {COPD}"))


def test_4_1_same_day_confirmation(options):
    assert options.episode("two_visits_on_one_day")["episode_days"] == 365


def test_4_4_checks_pass_without_prescribers_or_specialties(options):
    assert options.clinicians("secondary_diagnosis")[NPI]["is_attributed"]


def test_4_5_diagnosis_in_any_position(options):
    assert options.episode("secondary_diagnosis")["observed_cost"] == 300
    assert options.episode("diagnosis_before_the_window")["observed_cost"] == 200


@each_case(OWN_LIST)
def test_4_6_users_list_replaces_the_shipped_one(options, person, expected):
    assert exclusions(options.episode(person)) == expected | {"part_c"}


def test_4_8_published_average(options):
    score = options.tin_score(TIN)
    assert (score["national_average_cost"], score["national_average_source"]) == (4926.81, "published")


def test_asthmas_episode_ids_are_as_released(options):
    episode = options.episode("secondary_diagnosis")
    assert episode["mips_measure"] == "COST_ACOPD_1"
    assert episode["episode_id"] == md5(f"mips|secondary_diagnosis|{TIN}|2023-07-01|2024-06-29".encode()).hexdigest()
