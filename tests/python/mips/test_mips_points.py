"""Scores on CMS's published 2023 averages (4.8). The points of each decile are unit tests of int_mips_points."""

import pytest

from mips.histories import COPD, NPI, care, costing, elsewhere, enrolled, visits

pytestmark = pytest.mark.xdist_group("mips_options")

GROUP_AVERAGE, CLINICIAN_AVERAGE = 4631.32, 4560.92

# Groups by their one cost and their size. The stratum's mean is the published average, so score = cost.
GROUPS = {GROUP_AVERAGE - 2000: 20, GROUP_AVERAGE + 2000: 20, GROUP_AVERAGE: 19}

# Appendix D scores the episodes of figures. Alone in their stratum, each expects their mean: 2,000.
APPENDIX_D_TIN = "400000000"
DOLLAR_VISITS = {"diagnoses": COPD, "amount": 1, "tin": APPENDIX_D_TIN}
APPENDIX_D = [
    # History, the cost besides the visits in the episode, and (scaled cost, assigned days).
    (visits("2022-07-01", "2022-09-01", **DOLLAR_VISITS), 998, (1000, 365)),
    (care("2022-03-01", "2023-07-13", **DOLLAR_VISITS), 1997, (1460, 500)),
    (care("2021-11-27", "2024-12-31", **DOLLAR_VISITS), 2999, (3000, 365)),
    (care("2021-11-27", "2023-09-27", **DOLLAR_VISITS), 2539, (2540, 270)),
]
APPENDIX_D_RATIO = (0.5 * 365 + 0.73 * 500 + 1.5 * 365 + 1.27 * 270) / 1500


def tin_of(cost):
    return f"{round(cost * 100):09}"


def add_people(claims):
    for cost, count in GROUPS.items():
        for number in range(count):
            claims.add(f"{tin_of(cost)}_{number}", costing(cost, "2022-07-01", COPD, tin=tin_of(cost)))
    for number, (history, cost, _) in enumerate(APPENDIX_D):
        test = elsewhere("2023-03-01", "94010", COPD, cost)
        claims.add(f"appendix_d_{number}", history + test + enrolled(part_d_flag=0))


def test_appendix_d_ratios_are_weighted_by_assigned_days(options):
    for number, (_, _, expected) in enumerate(APPENDIX_D):
        episode = options.episode(f"appendix_d_{number}")
        assert (episode["scaled_observed_cost"], episode["assigned_days"]) == expected
    score = options.tin_score(APPENDIX_D_TIN)
    assert (score["episode_count"], score["assigned_days"]) == (4, 1500)
    assert score["cost_ratio"] == pytest.approx(APPENDIX_D_RATIO)


def test_4_8_published_average_of_each_level(options):
    group, clinician = options.tin_score(APPENDIX_D_TIN), options.clinician_scores(APPENDIX_D_TIN)[NPI]
    assert group["score"] == round(APPENDIX_D_RATIO * GROUP_AVERAGE, 2)
    assert clinician["score"] == round(APPENDIX_D_RATIO * CLINICIAN_AVERAGE, 2)
    assert group["national_average_source"] == clinician["national_average_source"] == "published"


@pytest.mark.parametrize("cost", [2631.32, 6631.32])
def test_4_8_no_points_on_unfit_data(options, cost):
    """These claims have no fills, and stop a year early."""
    score = options.tin_score(tin_of(cost))
    assert (score["score"], score["points_basis"], score["estimated_points"]) == (cost, "unfit_data", None)


def test_4_8_no_points_for_19_episodes(options):
    score = options.tin_score(tin_of(GROUP_AVERAGE))
    assert (score["score"], score["has_case_minimum"], score["estimated_points"]) == (GROUP_AVERAGE, False, None)
    assert score["points_basis"] == "below_case_minimum"
