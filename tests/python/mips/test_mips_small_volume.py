"""A stratum whose lowest expected cost is under a tenth of its mean drops its rarest terms."""

import pytest
from pytest import approx

from mips.histories import ASTHMA, COPD, costing, diagnosed, enrolled

pytestmark = pytest.mark.xdist_group("mips_options")

UNDER_A_TENTH, A_TENTH = ("both", False), ("both", True)
APNEA, OXYGEN = "G4733", "Z9981"
# Count, cost and diagnosis. At 1,000 for those with oxygen, the mean is 10,000.
CELLS = {
    stratum: [(45, 11000, ""), (20, 14500, APNEA), (15, oxygen_cost, OXYGEN)]
    for stratum, oxygen_cost in {A_TENTH: 1000, UNDER_A_TENTH: 999}.items()
}


def add_people(claims):
    for (_, has_part_d), cells in CELLS.items():
        for count, cost, diagnosis in cells:
            history = costing(cost, -300, f"{ASTHMA} {COPD}") + diagnosed(-310, diagnosis)
            for number in range(count):
                claims.add(f"volume_{has_part_d}_{cost}_{number}", history + enrolled(part_d_flag=int(has_part_d)))


def test_4_7_a_floor_of_a_tenth_keeps_every_term(options):
    expected = {"intercept": 11000, "obstructive_sleep_apnea": 3500, "home_oxygen": -10000}
    assert options.coefficients(A_TENTH) == approx(expected)


def test_4_7_a_lower_floor_drops_the_rarest_term_and_no_more(options):
    without_apnea = (45 * 11000 + 15 * 999) / 60
    expected = {"intercept": without_apnea, "obstructive_sleep_apnea": 14500 - without_apnea}
    assert options.coefficients(UNDER_A_TENTH) == approx(expected)
    assert options.dropped(UNDER_A_TENTH) == {"home_oxygen": "expected_cost_too_low"}
