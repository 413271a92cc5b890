"""Episode windows (4.2). Each is its first day, last trigger day, last day and number of repeats."""

import pytest

from ohio import histories as h
from ohio.histories import ASTHMA, COPD, TRANSFER, each_case, emergency, other_stay, stay

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

# An emergency visit on day 0 comes first in these two tables.
EXTENSIONS = {
    "a_transfer_extends_to_its_end": (other_stay(28, 30, TRANSFER) + other_stay(31, 38), [(0, 0, 38, 0)]),
    "long_term_care_does_not_extend": (h.nursing_home(28, 35), [(0, 0, 30, 0)]),
    "a_stay_split_after_day_30": (other_stay(28, 32, TRANSFER) + stay(33, 36), [(0, 0, 32, 0), (33, 36, 66, 0)]),
    "a_stay_split_on_day_30": (other_stay(28, 29, TRANSFER) + stay(30, 36), [(0, 0, 36, 1)]),
}

REPEATS = {
    "a_repeat_stay_extends": (stay(29, 34), [(0, 0, 34, 1)]),
    "repeat_on_the_last_extended_day": (other_stay(28, 35) + emergency(35), [(0, 0, 35, 1)]),
    "new_episode_after_an_extension": (other_stay(28, 35) + emergency(36), [(0, 0, 35, 0), (36, 36, 66, 0)]),
    "a_stay_straddles_the_extended_end": (other_stay(28, 35) + stay(34, 40), [(0, 0, 35, 0)]),
    "a_straddler_suppresses_no_trigger": (emergency(28, 33) + emergency(31), [(0, 0, 30, 0), (31, 31, 61, 0)]),
}

HISTORIES = {
    "an_earlier_episode_blocks": (emergency(-420) + emergency(-400), [(-420, -420, -390, 1)]),
    "overlaps_the_trigger": (emergency(0, 1) + stay(1, 4), [(0, 1, 31, 0)]),
    "overlaps_the_trigger_and_extends": (emergency(0, 1) + stay(1, 40), [(0, 1, 40, 0)]),
    "351_triggers": (
        h.joined(emergency(day) for day in range(-510, 192, 2)),
        [(day, day, day + 30, min(15, (190 - day) // 2)) for day in range(-510, 192, 32)],
    ),
    "a_hundred_episodes": (
        h.joined(emergency(day, diagnoses=ASTHMA if day > -2708 else "49392") for day in range(-3100, 0, 31)),
        [(day, day, day + 30, 0) for day in range(-3100, 0, 31)],
    ),
}


# Asthma's windows, then COPD's.
BOTH_CONDITIONS = {
    "one_claim_triggers_both": (
        emergency(diagnoses=f"{h.WHEEZING} {ASTHMA} {COPD}"),
        ([(0, 0, 30, 0)], [(0, 0, 30, 0)]),
    ),
    "a_split_belongs_to_one_condition": (
        stay(0, 2, COPD, TRANSFER) + stay(3, 6),
        ([(3, 6, 36, 0)], [(0, 6, 36, 0)]),
    ),
    "a_copd_trigger_does_not_split_for_asthma": (
        emergency() + other_stay(28, 32, TRANSFER) + stay(33, 36, COPD),
        ([(0, 0, 36, 0)], [(33, 36, 66, 0)]),
    ),
}


def add_people(people):
    h.add_cases(people, EXTENSIONS, REPEATS, base=emergency())
    h.add_cases(people, HISTORIES, BOTH_CONDITIONS)


def windows(results, person, condition="asthma"):
    pairs = zip(results.windows(person, condition), results.episodes(person, condition), strict=True)
    return [(*window, episode["repeat_exacerbation_count"]) for window, episode in pairs]


@each_case(EXTENSIONS)
def test_4_2_extensions(boundaries, person, expected):
    assert windows(boundaries, person) == expected


@each_case(REPEATS)
def test_4_2_repeats(boundaries, person, expected):
    assert windows(boundaries, person) == expected


@each_case(HISTORIES)
def test_4_2_chronological_order(boundaries, person, expected):
    assert windows(boundaries, person) == expected


@each_case(BOTH_CONDITIONS)
def test_4_2_the_conditions_are_independent(boundaries, person, expected):
    assert (windows(boundaries, person), windows(boundaries, person, "copd")) == expected
