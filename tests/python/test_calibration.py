"""A quick form of the calibration study, held to the promised rates."""

import pytest
from calibration import study

pytestmark = pytest.mark.xdist_group("calibration")


@pytest.fixture(scope="module")
def figures(tmp_path_factory):
    return study(tmp_path_factory.mktemp("calibration"), seed=2, populations=40)


@pytest.mark.parametrize("by", ["shape", "episodes"])
def test_intervals_cover_the_truth(figures, by):
    rates = figures["intervals"].groupby(by)[["covered", "truth_below", "truth_above"]].mean()
    assert len(rates) >= 3
    assert rates["covered"].between(93, 97).all(), rates
    assert (rates[["truth_below", "truth_above"]] <= 5).all(axis=None), rates


def test_only_groups_that_differ_are_reliable(figures):
    rates = figures["reliability"].groupby("truth")["at_least_a_half"].mean()
    assert rates["alike"] <= 1
    assert rates["different"] > 25


def test_shrunken_scores_of_small_groups_lie_nearer_the_truth(figures):
    errors = figures["root mean squared error"].set_index("episodes")
    shares = errors["shrunken_score"] / errors["score"]
    assert (shares[[5, 20, 50]] < 0.85).all(), shares


def test_case_mix_drives_no_gap(figures):
    """Against all peers alike, each category's gap would move by 2,000."""
    gaps = figures["gap of like groups, from no patients with drugs to all"]["gap"]
    assert list(gaps) == pytest.approx([0, 0], abs=100)
