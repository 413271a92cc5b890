"""The regression (4.7), on four strata small enough to solve by hand."""

from datetime import date

import pytest
from pytest import approx

from mips.histories import ASTHMA, COPD, costing, diagnosed, enrolled

pytestmark = pytest.mark.xdist_group("mips_options")

AGES, DROPS = ("asthma", False), ("asthma", True)
FLOOR, ALONE = ("copd", True), ("both", False)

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
}


def patient(stratum, cost, diagnoses="", enrolment=None):
    sub_group, has_part_d = stratum
    codes = {"asthma": ASTHMA, "copd": COPD, "both": f"{ASTHMA} {COPD}"}[sub_group]
    coverage = enrolled(part_d_flag=int(has_part_d), **enrolment or {})
    return costing(cost, diagnoses=codes) + diagnosed(-10, diagnoses) + coverage


def add_people(claims):
    for stratum, cells in CELLS.items():
        for name, (count, *traits) in cells.items():
            for number in range(count):
                claims.add(f"{name}_{number}", patient(stratum, *traits))


def test_4_7_small_age_bands_collapse_towards_the_reference(options):
    assert options.coefficients(AGES) == approx(
        {"intercept": 1000, "age_0_54": 400, "age_55_59": 700, "age_70_79": 1000, "age_80_plus": 2000}
    )
    assert options.risk_factors(options.episode("aged_30_0")) == {"age_0_54"}
    assert options.risk_factors(options.episode("aged_62_0")) == set()
    assert options.dropped(AGES)["age_60_64"] == "age_band_collapsed"
    assert options.dropped(AGES, "merged_into")["age_95_plus"] == "age_80_plus"


def test_4_7_rare_collinear_and_negative_dual_terms_are_dropped(options):
    assert options.dropped(DROPS) == {
        "home_oxygen": "too_few_episodes",
        "hcc_count_1": "collinear",
        "dual": "negative_coefficient",
    }


def test_4_7_model_is_refitted_without_the_dropped_terms(options):
    # The 50 patients left without a term average 1,100.
    expected = {"intercept": 1100, "obstructive_sleep_apnea": 1900, "hcc_19": 1900}
    assert options.coefficients(DROPS) == approx(expected)
    assert options.episode("cheap_dual_0")["expected_cost"] == 1100
    assert options.risk_factors(options.episode("cheap_dual_0")) == set()


def test_4_7_positive_dual_term_stays(options):
    expected = {"intercept": 5000, "obstructive_sleep_apnea": -1000, "home_oxygen": -1000, "dual": 2000}
    assert options.coefficients(FLOOR) == approx(expected)


def test_4_7_bottom_coding_comes_before_residuals(options):
    # Raised from 3,000 to the mean of the two lowest predictions, it is the only patient off the line.
    model = options.model(FLOOR)
    assert (model["expected_cost_floor"], model["outlier_count"]) == (3500, 1)
    assert options.episode("floor_both_0")["is_outlier"]
    assert options.episode("costly_dual_0")["expected_cost"] == 7000


def test_4_7_stratum_of_one_is_intercept_only(options):
    assert options.model(ALONE)["is_intercept_only"]
    assert not options.model(DROPS)["is_intercept_only"]
    assert options.coefficients(ALONE) == approx({"intercept": 777})
    assert options.coefficients(ALONE, "standard_error") == {"intercept": None}
    assert options.episode("alone_0")["cost_ratio"] == approx(1)
