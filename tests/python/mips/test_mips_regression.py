"""Risk adjustment and scores (4.7, 4.8) on six strata small enough to solve by hand, by the form's own method."""

from datetime import date
from statistics import mean

import pytest
from pytest import approx

from mips.histories import ASTHMA, COPD, NPI, TIN, costing, diagnosed, enrolled, fill, visit

pytestmark = pytest.mark.xdist_group("mips_regression")

AGES, DROPS = ("asthma", False), ("asthma", True)
LADDER, FLOOR = ("copd", False), ("copd", True)
ALONE, NEGATIVE = ("both", False), ("both", True)

APNEA, OXYGEN = "G4733", "Z9981"
DUAL = {"dual_status_code": "02"}


def cell(count, cost, diagnoses="", age=67, **enrolment):
    """Identical patients, with these diagnoses in the look-back."""
    return count, cost, diagnoses, {"birth_date": date(2023 - age, 1, 1)} | enrolment


CELLS = {
    AGES: {
        # 5 + 9 is still too few, and 45-54 brings it to 15.
        "aged_30": cell(5, 1300, age=30),
        "aged_40": cell(9, 1300, age=40),
        "aged_50": cell(1, 2800, age=50),
        "aged_57": cell(15, 1700, age=57),
        # 14 join the reference.
        "aged_62": cell(14, 1100, age=62),
        "aged_67": cell(14, 900),
        # One from 75-79 rescues the 14 of 70-74.
        "aged_72": cell(14, 2000, age=72),
        "aged_77": cell(1, 2000, age=77),
        # 14 pass through an empty band and into 80-84.
        "aged_82": cell(15, 3000, age=82),
        "aged_97": cell(14, 3000, age=97),
    },
    DROPS: {
        "plain": cell(21, 1000),
        "apnea_15": cell(15, 3000, APNEA),
        "oxygen_14": cell(14, 2000, OXYGEN),
        "diabetes_15": cell(15, 3000, "E119"),
        "cheap_dual": cell(15, 400, **DUAL),
        "excluded_oxygen": cell(1, 90000, OXYGEN, part_c_flag=1),
    },
    # Costs are additive, and the one patient with both conditions has the lowest prediction of 200.
    FLOOR: {
        "floor_plain": cell(144, 5000),
        "floor_apnea": cell(20, 4000, APNEA),
        "floor_oxygen": cell(20, 4000, OXYGEN),
        "floor_both": cell(1, 3000, f"{APNEA} {OXYGEN}"),
        "costly_dual": cell(15, 7000, **DUAL),
    },
    ALONE: {"alone": cell(1, 777, APNEA)},
    # Least squares gives 12,200 less 10,000 per condition.
    NEGATIVE: {
        "neither": cell(40, 13200),
        "only_apnea": cell(20, 200, APNEA),
        "only_oxygen": cell(20, 200, OXYGEN),
        "negative": cell(5, 200, f"{APNEA} {OXYGEN}"),
    },
}

# 200 patients without adjustors cost 1,010, 1,020 ... 3,000. The cap is the mean of the 196th and 197th.
RUNGS = {rung: 1000 + 10 * rung for rung in range(1, 201)}
CAP = 2965
KEPT_RUNGS = {rung: min(cost, CAP) for rung, cost in RUNGS.items() if rung > 2}
LADDER_MEAN = mean(KEPT_RUNGS.values())

TIN_OF_20, TIN_OF_19, TIN_OF_NEGATIVE = "500000020", "500000019", "500000001"
TINS = dict.fromkeys(range(141, 161), TIN_OF_20) | dict.fromkeys(range(2, 22), TIN_OF_19)
TINS |= dict.fromkeys(["only_apnea", "negative"], TIN_OF_NEGATIVE)

# Only A and B prescribe. A bills all of TIN_OF_20's episodes, and B shares its first five.
A, B = "5000000001", "5000000002"
SHARED = range(141, 146)


def patient(stratum, cost, diagnoses="", enrolment=None, **billing):
    sub_group, has_part_d = stratum
    codes = {"asthma": ASTHMA, "copd": COPD, "both": f"{ASTHMA} {COPD}"}[sub_group]
    coverage = enrolled(part_d_flag=int(has_part_d), **enrolment or {})
    return costing(cost, diagnoses=codes, **billing) + diagnosed(-10, diagnoses) + coverage


def add_people(claims):
    for stratum, cells in CELLS.items():
        for name, (count, *traits) in cells.items():
            for number in range(count):
                claims.add(f"{name}_{number}", patient(stratum, *traits, tin=TINS.get(name, TIN)))
    for rung, cost in RUNGS.items():
        tin = TINS.get(rung, TIN)
        history = patient(LADDER, cost - (rung in SHARED), tin=tin, npi=A if tin == TIN_OF_20 else NPI)
        claims.add(f"rung_{rung}", history + (visit(0, COPD, 1, tin=tin, npi=B) if rung in SHARED else []))
    claims.add("excluded_rung", patient(LADDER, 90000, "E840", tin=TIN_OF_19, npi=A))
    for day in (10, 11):
        claims.add(f"fills_{day}", fill(day, prescriber=A) + fill(day, prescriber=B))


def test_4_7_small_age_bands_collapse_towards_the_reference(regression):
    assert regression.coefficients(AGES) == approx(
        {"intercept": 1000, "age_0_54": 400, "age_55_59": 700, "age_70_79": 1000, "age_80_plus": 2000}
    )
    assert regression.risk_factors(regression.episode("aged_30_0")) == {"age_0_54"}
    assert regression.risk_factors(regression.episode("aged_62_0")) == set()
    assert regression.dropped(AGES)["age_60_64"] == "age_band_collapsed"
    assert regression.dropped(AGES, "merged_into")["age_95_plus"] == "age_80_plus"


def test_4_7_rare_collinear_and_negative_dual_terms_are_dropped(regression):
    assert regression.dropped(DROPS) == {
        "home_oxygen": "too_few_episodes",
        "hcc_count_1": "collinear",
        "dual": "negative_coefficient",
    }


def test_4_7_model_is_refitted_without_the_dropped_terms(regression):
    # The 50 patients left without a term average 1,100.
    expected = {"intercept": 1100, "obstructive_sleep_apnea": 1900, "hcc_19": 1900}
    assert regression.coefficients(DROPS) == approx(expected)
    assert regression.episode("cheap_dual_0")["expected_cost"] == 1100
    assert regression.risk_factors(regression.episode("cheap_dual_0")) == set()


def test_4_7_positive_dual_term_stays(regression):
    expected = {"intercept": 5000, "obstructive_sleep_apnea": -1000, "home_oxygen": -1000, "dual": 2000}
    assert regression.coefficients(FLOOR) == approx(expected)


def test_4_7_bottom_coding_comes_before_residuals(regression):
    # Raised from 3,000 to the mean of the two lowest predictions, it is the only patient off the line.
    model = regression.model(FLOOR)
    assert (model["expected_cost_floor"], model["outlier_count"]) == (3500, 1)
    assert regression.episode("floor_both_0")["is_outlier"]
    assert regression.episode("costly_dual_0")["expected_cost"] == 7000


def test_4_7_observed_cost_is_winsorized_at_the_98th_percentile(regression):
    assert regression.model(LADDER)["observed_cost_cap"] == CAP
    costs = [regression.episode(f"rung_{rung}")["winsorized_observed_cost"] for rung in (1, 196, 197, 200)]
    assert costs == [1010, 2960, CAP, CAP]


def test_4_7_outliers_lie_strictly_outside_the_percentiles(regression):
    # The four capped patients tie at the 1st percentile of residuals, and stay.
    assert [rung for rung in RUNGS if regression.episode(f"rung_{rung}")["is_outlier"]] == [1, 2]
    assert regression.episode("rung_2")["expected_cost"] is None


def test_4_7_expected_cost_is_renormalized_after_outliers(regression):
    assert regression.episode("rung_3")["expected_cost"] == round(LADDER_MEAN, 2)


def test_4_7_stratum_of_one_is_intercept_only(regression):
    assert regression.model(ALONE)["is_intercept_only"]
    assert not regression.model(DROPS)["is_intercept_only"]
    assert regression.coefficients(ALONE) == approx({"intercept": 777})
    assert regression.coefficients(ALONE, "standard_error") == {"intercept": None}
    assert regression.episode("alone_0")["cost_ratio"] == approx(1)


def test_4_7_negative_expected_cost_yields_no_ratio(regression):
    columns = ("expected_cost", "cost_ratio", "has_nonpositive_expected_cost")
    assert [regression.episode("negative_0")[column] for column in columns] == [-7800, None, True]
    score = regression.tin_score(TIN_OF_NEGATIVE)
    assert (score["episode_count"], score["episodes_without_ratio"]) == (25, 5)
    assert score["cost_ratio"] == approx(200 / 2200)


def group_average():
    cells = {name: row for cells in CELLS.values() for name, row in cells.items()}
    # Among 102, the 1st percentile is the second residual, so the costly 50-year-old is an outlier too.
    kept = [row for name, row in cells.items() if name not in ("excluded_oxygen", "floor_both", "aged_50")]
    return mean([*(cost for count, cost, *_ in kept for _ in range(count)), *KEPT_RUNGS.values()])


def test_4_8_group_score_uses_every_counted_episode(regression):
    score, ratio = regression.tin_score(TIN_OF_20), 2505 / LADDER_MEAN
    assert score["cost_ratio"] == approx(ratio)
    assert score["national_average_cost"] == round(group_average(), 2)
    assert score["national_average_source"] == "population"
    assert score["score"] == approx(ratio * group_average(), abs=0.01)


def test_4_8_clinician_average_counts_each_attributed_episode_once(regression):
    scores = regression.clinician_scores(TIN_OF_20)
    assert {npi: row["episode_count"] for npi, row in scores.items()} == {A: 20, B: 5}
    assert scores[B]["national_average_cost"] == 2505
    assert scores[B]["score"] == round(2430 / LADDER_MEAN * 2505, 2)
    assert regression.clinician_scores(TIN_OF_19) == {}


def test_4_8_case_minimum_ignores_outliers_and_exclusions(regression):
    columns = ("episode_count", "has_case_minimum", "points_basis")
    assert [regression.tin_score(TIN_OF_19)[column] for column in columns] == [19, False, "below_case_minimum"]
    assert [regression.tin_score(TIN_OF_20)[column] for column in columns] == [20, True, "unfit_data"]


def test_4_8_no_points_for_the_group_that_fitted_most_of_the_model(regression):
    score = regression.tin_score(TIN)
    assert (score["points_basis"], score["estimated_points"]) == ("compared_with_itself", None)
