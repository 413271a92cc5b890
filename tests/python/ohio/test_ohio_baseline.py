"""What is derived from a baseline year (2.3.8, 4.9), here 2021 for the period 2023. Both proportions are 50%.

Asthma has no risk factors, and tries the thresholds. COPD tries the coefficients, and has one PAP in the baseline year.
"""

import shutil
from datetime import date
from statistics import mean, stdev

import pytest
from reference.ohio import calculate
from reports.commands import episodes
from support.build import build

from ohio import histories as h
from ohio.comparison import built_paps, derived_differences, differences, episode_differences
from ohio.results import Results, pick

pytestmark = pytest.mark.xdist_group("ohio_baseline")

VARIABLES = {"measures": ["ohio"], "measurement_year": 2023, "ohio_baseline_start_date": "2021-01-01"}
THRESHOLDS = ["gain_sharing_limit", "commendable_threshold", "acceptable_threshold"]

# Each PAP has five episodes at one price. The percentiles are (400 + 600) / 2 and (1400 + 2700) / 2.
# The dearest owes 2.5 * (2700 - 2050) = 1625. At 850 the gains are 2.5 * (350 + 250 + 50), since 700 fails on quality.
ASTHMA_PRICES = {
    2021: [400, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 2700],
    2022: [100, 110, 120, 130, 140, 150],
    2023: [300, 750, 850, 2050, 2250],
}
WITHOUT_FOLLOW_UP = 700
ASTHMA_PAYMENTS = {300: 875, 750: 250, 850: 0, 2050: 0, 2250: -500}

# A diagnosis, an age, a count and a mean price. Half of a group cost 100 more than that, and half 100 less.
COPD_GROUPS = {
    "plain": ("", 50, 40, 1000),
    "pneumonia": ("J189", 50, 10, 1600),
    "thrush": ("B370", 50, 10, 700),
    "atelectasis": ("J9811", 50, 10, 1020),
    "obesity": ("E669", 50, 8, 950),
    "sixty": ("", 60, 10, 800),
}
NEUTRAL_SPEND = (40 * 1000 + 10 * 700 + 10 * 1020 + 8 * 950) / 68
COPD_PERIOD_PRICES = [500, 600, 700, 800, 900]


def add_panel(people, condition, year, price):
    pap, day = f"{condition}_{year}_{price}", date(year, 6, 1)
    people.add_provider(pap, **h.HOSPITAL)
    for number in range(5):
        history = h.fill(date(year, 5, 30), h.INHALED_STEROID)
        if price != WITHOUT_FOLLOW_UP:
            history += h.service(date(year, 6, 5), h.OFFICE_VISIT)
        if condition == "asthma":
            history += h.emergency(day, amount=price, pap=pap)
        else:
            history += h.emergency(day, diagnoses=h.COPD, amount=price, pap=pap) + h.aged(50)
        people.add(f"{pap}_{number}", history)


def baseline_claims():
    people = h.medicaid_claims()
    for year, prices in ASTHMA_PRICES.items():
        for price in prices:
            add_panel(people, "asthma", year, price)
    for price in COPD_PERIOD_PRICES:
        add_panel(people, "copd", 2023, price)
    for name, (diagnosis, age, count, price) in COPD_GROUPS.items():
        for number in range(count):
            amount = price + 100 * (-1) ** number
            visit = h.emergency("2021-06-01", diagnoses=f"{h.COPD} {diagnosis}", amount=amount)
            people.add(f"{name}_{number}", visit + h.aged(age + 2))
    # Episodes that end a day outside the baseline year, and one that is excluded, inform nothing.
    for name, day, pap in [("early", "2020-12-01", "H1"), ("late", "2021-12-02", "H1"), ("exempt", -600, "clinic")]:
        people.add(name, h.emergency(day, diagnoses=h.COPD, amount=9000, pap=pap) + h.aged(50))
    people.add("pneumonia_in_the_period", h.emergency(diagnoses=f"{h.COPD} J189 B370", amount=800) + h.aged(50))
    # Office visits cover every month from July 2020.
    months = [date(year, month, 15) for year in range(2020, 2024) for month in range(1, 13)][6:]
    for number in range(3):
        people.add(f"regular_{number}", h.joined(h.service(day, diagnoses=h.ASTHMA) for day in months))
    for pap, first, last in [("H1", -600, -598), ("H1", -500, -498), ("H2", -550, -548), ("H2", 0, 2)]:
        people.add(f"hip_{first}", h.other_stay(first, last, drg=h.HIP_DRG, pap=pap))
    return people


@pytest.fixture(scope="module")
def input_dir(tmp_path_factory):
    return baseline_claims().write(tmp_path_factory.mktemp("baseline_claims"))


@pytest.fixture(scope="module")
def built(tmp_path_factory, input_dir):
    return build(tmp_path_factory.mktemp("ohio_baseline"), input_dir=input_dir, **VARIABLES)


@pytest.fixture(scope="module")
def results(built):
    return Results(built, None)


def payout(results, condition):
    (only,) = results.grouped("rpt_ohio_payout", "condition")[condition]
    return only


def thresholds(results, condition):
    return [payout(results, condition)[name] for name in THRESHOLDS]


def warnings(results, condition):
    checks = results.grouped("rpt_output_acceptance", "subject")[f"ohio_{condition}"]
    return {row["check_name"]: row["detail"] for row in checks if row["status"] != "ok"}


def setting(results, name):
    (only,) = results.grouped("rpt_configuration", "name")[name]
    return float(only["value"])


def reference_with(parameters=None):
    return calculate(baseline_claims().tables, 2023, parameters, baseline_start=date(2021, 1, 1))


def test_the_reference_agrees(results):
    reference = reference_with()
    assert episode_differences(results, reference) == []
    assert derived_differences(results, reference) == []
    assert differences(built_paps(results), reference.paps) == []


def test_4_9_thresholds_come_from_the_baseline_year_at_break_even(results):
    assert thresholds(results, "asthma") == [500, 850, 2050]
    expected = {"baseline_gain_amount": 1625, "baseline_risk_amount": -1625, "commendable_method": "break_even"}
    expected |= {"threshold_origin": "derived", "threshold_start_date": date(2021, 1, 1)}
    assert pick(payout(results, "asthma"), expected) == expected


def test_4_9_only_the_period_is_paid(results):
    paps = results.grouped("fct_ohio_paps", "condition")["asthma"]
    assert {row["average_spend"]: row["sharing_amount"] for row in paps} == ASTHMA_PAYMENTS


def test_4_9_the_net_payout_is_shown(built, results):
    expected = {"gain_amount": 1125, "risk_amount": -500, "net_amount": 625, "gain_pap_count": 2, "risk_pap_count": 1}
    assert pick(payout(results, "asthma"), expected) == expected
    sentence = "Ohio asthma: gain shares $1,125.00, risk shares $500.00, net payout $625.00"
    assert sentence in built.output
    assert sentence in episodes(built, "status")


def test_2_3_4_and_2_3_6_the_base_rate_and_outlier_threshold_come_from_the_baseline_year(results):
    assert setting(results, "ohio.asthma.normalized_base_rate") == (4000 + 4000 + 10000) / 3
    spend = ASTHMA_PRICES[2021] * 5
    assert setting(results, "ohio.asthma.high_outlier_threshold") == pytest.approx(mean(spend) + 3 * stdev(spend))


def test_2_3_8_untenable_clinical_factors_are_dropped_and_the_rest_refitted(results):
    """Atelectasis adds too little to be significant. The age band stays, although it is negative."""
    expected = {0: NEUTRAL_SPEND, 4: 800 - NEUTRAL_SPEND, 14: 1600 - NEUTRAL_SPEND}
    assert results.coefficients("copd") == pytest.approx(expected)
    reasons = {5: "not_significant", 11: "negative_coefficient", 13: "too_few_episodes"}
    assert pick(results.coefficients("copd", "missing_reason"), reasons) == reasons


def test_4_8_the_baseline_coefficients_adjust_the_period(results):
    episode = results.episode("pneumonia_in_the_period")
    assert (episode["risk_factor_count"], episode["adjusted_spend"]) == (2, round(800 * NEUTRAL_SPEND / 1600, 2))


def test_4_9_with_too_few_baseline_paps_thresholds_come_from_the_period_with_a_caution(results):
    """No one is above the 90th percentile of five, so gains break even at nothing."""
    assert thresholds(results, "copd") == [500, 500, 900]
    assert payout(results, "copd")["threshold_start_date"] == date(2023, 1, 1)
    (finding,) = results.grouped("rpt_measure_fitness", "check_name")["baseline"]
    assert finding["verdict"] == "caution"
    assert "For copd, its sharing thresholds come from the period" in finding["detail"]


def test_3_derived_and_disordered_thresholds_and_a_short_look_back_warn(results):
    asthma, copd = warnings(results, "asthma"), warnings(results, "copd")
    assert "2021-01-01" in asthma["derived_thresholds"]
    assert "only 6 of the 12 months before" in asthma["baseline"]
    assert "thresholds_out_of_order" not in asthma
    assert "no PAP can earn a gain share" in copd["thresholds_out_of_order"]


# For each condition, the user's parameters, the thresholds, and whether they came out of order.
# COPD's gains stop at 2.5 * 50, and 2.5 * 800 is owed.
CHOICES = {
    "asthma": ({"commendable_percentile": 50, "risk_share_proportion": 0.25}, [500, 950, 2050], False),
    "copd": ({"gain_sharing_limit": 100, "acceptable_threshold": 550}, [100, 550, 550], True),
}


def test_4_9_the_selector_applies_the_users_choices(built, input_dir, tmp_path):
    shutil.copy(built.database, tmp_path)
    given = {condition: parameters for condition, (parameters, _, _) in CHOICES.items()}
    rebuilt = build(tmp_path, "--selector", "ohio_sharing", input_dir=input_dir, ohio_parameters=given, **VARIABLES)
    results = Results(rebuilt, None)
    assert differences(built_paps(results), reference_with(given).paps) == []
    for condition, (_, expected, is_disordered) in CHOICES.items():
        assert thresholds(results, condition) == expected
        assert ("thresholds_out_of_order" in warnings(results, condition)) == is_disordered
