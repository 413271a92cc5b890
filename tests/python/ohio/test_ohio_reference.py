"""The whole algorithm against the Python reference, on random histories with everything derived."""

from collections import Counter
from datetime import date

import pytest
from reference.ohio import calculate
from reference.ohio_sharing import METRICS

from ohio.comparison import (
    built_episodes,
    built_paps,
    derived_differences,
    differences,
    episode_differences,
    line_differences,
)
from ohio.conftest import build_ohio
from ohio.random_histories import claims_with_a_thin_month

pytestmark = pytest.mark.xdist_group("ohio_random")

STEPS = {
    "4_1_triggers": ("trigger_claim_id", "trigger_kind", "payer", "member_age"),
    "4_2_windows": ("episode_", "trigger_start", "trigger_end", "pre_", "post_", "is_in_period", "repeat_"),
    "4_3_claim_counts": ("claim_count",),
    "4_4_spend": ("spend", "normalized_spend"),
    "4_5_paps": ("pap_", "rendering_"),
    "4_6_exclusions": ("is_excluded", "comorbidities"),
    "4_7_metrics": tuple(f"has_{metric}" for metric in METRICS),
    "4_8_risk_factors": ("has_risk_factor", "risk_factor_count"),
    "4_8_risk_scores": ("risk_score", "is_risk_adjusted", "adjusted_spend"),
}


@pytest.fixture(scope="module")
def reference(random_build):
    return calculate(random_build.input_tables, 2023)


def test_the_histories_reach_every_rule(reference):
    episodes = reference.episodes.values()
    assert len({name for episode in episodes for name, value in episode.flags.items() if value}) == 17
    assert len({each.rule for episode in episodes for each in episode.lines}) == 13
    assert sum(episode.last > episode.trigger_last + 30 for episode in episodes) > 50
    assert sum(bool(episode.repeats) for episode in episodes) > 50
    levels = Counter(pap["sharing_level"] for pap in reference.paps.values() if pap["sharing_amount"])
    assert set(levels) == {1, 2, 4}


def test_the_histories_have_a_collinear_factor(reference):
    assert "collinear" in reference.models["asthma"].dropped.values()


def test_the_histories_reach_each_enrolment_rule_alone(reference):
    found = [reasons for episode in reference.episodes.values() for reasons in episode.enrolment_reasons.values()]
    alone = {name for reasons in found if len(reasons) == 1 for name in reasons}
    assert alone == {
        *("gap", "plan", "payer_starts", "payer_ends", "other_coverage", "commercial_span"),
        *("aid_category", "dual_type", "dual_status", "medicare_span"),
    }


def test_the_histories_have_every_kind_of_claim(random_build):
    kinds = {(row["claim_type"], row.get("care_setting")) for row in random_build.input_tables["medical_claim"]}
    assert kinds >= {("dental", None), ("crossover", None), ("institutional", "snf")}


def test_the_histories_have_a_baseline_year_that_tries_the_derivation(random_build):
    for payout in random_build.table("rpt_ohio_payout"):
        assert payout["threshold_start_date"] == date(2022, 1, 1)
        assert payout["gain_sharing_limit"] < payout["commendable_threshold"] < payout["acceptable_threshold"]
        assert payout["baseline_gain_amount"] == pytest.approx(-payout["baseline_risk_amount"], abs=0.11)
        reasons = random_build.coefficients(payout["condition"], "missing_reason").values()
        assert {"negative_coefficient", "not_significant"} <= set(reasons)
        assert max(random_build.coefficients(payout["condition"])) > 5  # past the age bands


@pytest.mark.parametrize("step", STEPS)
def test_4_episodes_agree(random_build, reference, step):
    assert episode_differences(random_build, reference, lambda column: column.startswith(STEPS[step])) == []


def test_4_3_lines_agree(random_build, reference):
    assert line_differences(random_build, reference) == []


def test_4_8_the_risk_factor_rows_agree(random_build, reference):
    for key, episode in built_episodes(random_build).items():
        rows = random_build.of_episode("fct_ohio_episode_risk_factors", episode)
        assert {row["factor_number"] for row in rows} == reference.episodes[key].factors, key


@pytest.mark.parametrize("condition", ["asthma", "copd"])
def test_4_8_coefficients_agree(random_build, reference, condition):
    assert random_build.coefficients(condition) == pytest.approx(reference.models[condition].coefficients, abs=1e-5)
    errors = random_build.coefficients(condition, "standard_error")
    assert errors == pytest.approx(reference.models[condition].errors, abs=1e-5)
    assert set(random_build.coefficients(condition, "origin").values()) == {"derived"}


def test_derived_values_and_the_payout_agree(random_build, reference):
    assert derived_differences(random_build, reference) == []


def test_4_9_thresholds_and_payments_agree(random_build, reference):
    assert differences(built_paps(random_build), reference.paps) == []
    assert {row["threshold_origin"] for row in random_build.table("fct_ohio_paps")} == {"derived"}


def test_without_a_covered_baseline_year_the_values_of_the_period_agree(tmp_path):
    built = build_ohio(tmp_path, claims_with_a_thin_month(), measurement_year=2023)
    reference = calculate(built.input_tables, 2023)
    assert {model.payout["threshold_start_date"] for model in reference.models.values()} == {date(2023, 1, 1)}
    assert derived_differences(built, reference) == []
    assert episode_differences(built, reference) == []
    assert differences(built_paps(built), reference.paps) == []
