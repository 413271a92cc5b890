"""A national average that the user supplies (4.8)."""

import pytest

from mips.histories import TIN

pytestmark = pytest.mark.xdist_group("mips_boundaries")


def test_4_8_users_own_national_average(boundaries):
    score = boundaries.tin_score(TIN)
    assert (score["national_average_cost"], score["national_average_source"]) == (5000, "user")
    assert score["score"] == round(score["cost_ratio"] * 5000, 2)
