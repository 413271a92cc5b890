"""When a model fits exactly, every residual is zero, and rounding error must not make outliers (4.7)."""

from itertools import combinations

import pytest

from mips.histories import COPD, UNRELATED, costing, diagnosed, enrolled

pytestmark = pytest.mark.xdist_group("mips_options")

STRATUM = ("copd", False)
BASE_COST = 1234.57
EFFECTS = {"G4733": 101.03, "Z9981": 707.11, "B20": 33.31, "E119": 919.19, "G20": 13.07, "M069": 471.13, "E6601": 59.99}

# One patient for each set of conditions, and the costliest five times over so that nothing is winsorized.
SETS = [codes for size in range(8) for codes in combinations(EFFECTS, size)] + [tuple(EFFECTS)] * 4


def add_people(claims):
    for number, codes in enumerate(SETS):
        cost = BASE_COST + sum(EFFECTS[code] for code in codes)
        history = costing(cost, diagnoses=COPD) + diagnosed(-10, " ".join([UNRELATED, *codes]))
        claims.add(f"exact_{number}", history + enrolled(part_d_flag=0))


def test_4_7_exact_fit_has_no_outliers(options):
    model = options.model(STRATUM)
    assert (model["episode_count"], model["r_squared"]) == (len(SETS), pytest.approx(1))
    assert model["outlier_count"] == 0
