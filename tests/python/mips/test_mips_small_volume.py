"""A stratum whose lowest expected cost is under a tenth of its mean drops its rarest terms."""

import pytest
from pytest import approx

from mips.histories import ASTHMA, COPD, costing, diagnosed

pytestmark = pytest.mark.xdist_group("mips_options")

UNDER_A_TENTH = ("both", True)
APNEA, OXYGEN = "G4733", "Z9981"
# Count, cost and diagnosis. At 1,000 for those with oxygen, the mean would be 10,000.
CELLS = [(45, 11000, ""), (20, 14500, APNEA), (15, 999, OXYGEN)]


def add_people(claims):
    for count, cost, diagnosis in CELLS:
        for number in range(count):
            claims.add(f"volume_{cost}_{number}", costing(cost, 0, f"{ASTHMA} {COPD}") + diagnosed(-10, diagnosis))


def test_4_7_a_lower_floor_drops_the_rarest_term_and_no_more(options):
    without_apnea = (45 * 11000 + 15 * 999) / 60
    expected = {"intercept": without_apnea, "obstructive_sleep_apnea": 14500 - without_apnea}
    assert options.coefficients(UNDER_A_TENTH) == approx(expected)
    assert options.dropped(UNDER_A_TENTH) == {"home_oxygen": "expected_cost_too_low"}
