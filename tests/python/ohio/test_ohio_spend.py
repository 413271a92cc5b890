"""Claim counts (4.3) and spend (4.4). Paid is 80% of allowed. Base rates are 4,000 at H1 and 10,000 at H2."""

import pytest

from ohio import histories as h
from ohio.histories import COLD, MANAGED, detail_paid, each_case, emergency, fill, line, professional, service, stay

pytestmark = pytest.mark.xdist_group("ohio_boundaries")

TWO_LINES = [line(amount=1000, revenue="0120"), line(amount=200, revenue="0250")]

# Spend, and spend normalized to 5,000.
AMOUNTS = {
    "managed_care_is_paid": (emergency(**MANAGED) + service(0, **MANAGED) + fill(0, amount=10, **MANAGED), (488, 488)),
    "a_plan_that_paid_nothing": (emergency() + professional(COLD, line(0) | {"paid_amount": 0}, **MANAGED), (500, 500)),
    "outliers_are_not_normalized": (stay(0, 2, lines=TWO_LINES, drg_outlier_amount=700), (3700, 4450)),
    "managed_care_drg": (stay(0, 2, **MANAGED), (3000, 3750)),
    "each_hospital_has_its_own_rate": (stay(0, 2, status=h.TRANSFER) + stay(2, 4, pap="H2"), (6000, 5250)),
    "detail_paid_managed_care": (detail_paid(0, 2, lines=TWO_LINES, **MANAGED), (960, 960)),
    "included_twice_counts_once": (emergency() + service(5, h.SPIROMETRY, COLD), (600, 600)),
}

# Breakouts that are not named are zero. Each is a claim count and a spend.
BREAKOUTS = {
    "every_breakout": (
        stay(0, 2)
        + h.outpatient(COLD, line(1, amount=1), line(2, amount=2))
        + service(1, amount=4)
        + fill(1, amount=8)
        + h.other_stay(5, 6, drg_base_amount=2000)
        + h.outpatient(COLD, line(9, amount=16))
        + service(9, h.SPIROMETRY, amount=32)
        + service(9, amount=999)
        + fill(9, amount=64)
        + fill(10, amount=128)
        + h.nursing_home(20, 21, COLD),
        {
            "": (9, 5255),
            "_inpatient": (2, 5000),
            "_outpatient": (2, 19),
            "_professional": (2, 36),
            "_pharmacy": (3, 200),
            "_trigger": (4, 3015),
            "_trigger_inpatient": (1, 3000),
            "_trigger_outpatient": (1, 3),
            "_trigger_professional": (1, 4),
            "_trigger_pharmacy": (1, 8),
            "_post_trigger": (5, 2240),
            "_post_trigger_inpatient": (1, 2000),
            "_post_trigger_outpatient": (1, 16),
            "_post_trigger_professional": (1, 32),
            "_post_trigger_pharmacy": (2, 192),
        },
    ),
}


def add_people(people):
    h.add_cases(people, AMOUNTS, BREAKOUTS)


@each_case(AMOUNTS)
def test_4_4_amounts(boundaries, person, expected):
    episode = boundaries.episode(person)
    assert (episode["spend"], episode["normalized_spend"]) == expected


@each_case(BREAKOUTS)
def test_4_3_and_4_4_breakouts(boundaries, person, expected):
    episode = boundaries.episode(person)
    suffixes = [name.removeprefix("spend") for name in episode if name.startswith("spend")]
    found = {suffix: (episode[f"claim_count{suffix}"], episode[f"spend{suffix}"]) for suffix in suffixes}
    assert len(found) == 24
    assert found == dict.fromkeys(suffixes, (0, 0)) | expected
