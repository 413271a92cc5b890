"""The whole measure against the plain Python reference, on random histories."""

import pytest
from pytest import approx
from reference.mips import calculate
from reference.mips_hccs import lineage
from reference.mips_input import days
from reference.mips_stays import ends_in_discharge, find_stays, is_paid

from mips.histories import medicare_claims
from mips.random_histories import RandomPatient
from mips.results import exclusions

pytestmark = pytest.mark.xdist_group("mips_random")

# The marts round each line to the cent, and the reference never rounds.
CENTS = 0.02


def add_people(claims):
    for seed in range(1800):
        claims.add(f"random_{seed}", RandomPatient(seed).history())


@pytest.fixture(scope="module")
def reference(random_build):
    """The verdict is the one thing that the reference takes from the build."""
    (period,) = random_build.grouped("dim_periods", "measure")["mips"]
    claims = medicare_claims()
    add_people(claims)
    return calculate(claims.tables, 2024, period["fitness"])


def key(row):
    return row["person_id"], row["tin"], row["episode_end_date"]


@pytest.fixture(scope="module")
def compare(reference, random_build):
    """Asserts that one property of every episode agrees."""
    rows = {key(row): row for row in random_build.table("fct_mips_episodes")}
    episodes = {(episode.person_id, episode.tin, episode.last): episode for episode in reference.episodes}

    def check(of_row, of_episode):
        assert rows.keys() == episodes.keys()
        pairs = {name: (of_row(rows[name]), of_episode(episodes[name])) for name in episodes}
        different = [(name, *pair) for name, pair in pairs.items() if pair[0] != pair[1]]
        assert not different, f"{len(different)} differ. Episode, mart, reference: {different[:3]}"

    return check


def test_histories_reach_every_step(reference):
    episodes, models = reference.episodes, reference.models.values()
    assert len(models) == 6
    assert len({reason for episode in episodes for reason in episode.exclusions}) == 10
    assert {1, 364, 365, 366, 729} <= {episode.assigned_days for episode in episodes}
    assert {"dual" in model.coefficients for model in models} == {True, False}
    assert any(model.bottom_coded for model in models)
    assert any(episode.is_outlier for episode in episodes)


def test_histories_reach_every_ruling(reference):
    episodes, models = reference.episodes, reference.models.values()
    claims = [claim for episode in episodes for claim in episode.person.claims]
    assert any(line.amount <= 0 and ("hcpcs", "99213") in line.codes for claim in claims for line in claim.lines)
    assert any(episode.fills_left_out for episode in episodes)
    assert any(not checks[-1] for episode in episodes for checks in episode.clinicians.values())
    assert {bool(model.dropped_for_volume) for model in models} == {True, False}
    assert {len(lineage("v24", *code)) for claim in claims for code in claim.diagnoses} == {0, 1, 2}
    bases = {row["points_basis"] for row in reference.tin_npi_scores.values()}
    assert bases == {"below_case_minimum", "compared_with_itself", "unfit_data"}


def test_histories_reach_snf_stays_of_two_claims(reference):
    stays = [
        stay
        for episode in reference.episodes
        for stay in find_stays(episode.person)
        if len(stay.claims) == 2 and any(claim.lines[0].key in episode.amounts for claim in stay.claims)
    ]
    endings = {(claim.status, ends_in_discharge(claim, stay)) for stay in stays for claim in stay.claims}
    assert endings == {("30", False), ("01", False), ("01", True), (None, False), (None, True)}
    assert any(stay.claims[0].last == stay.claims[1].first for stay in stays)
    assert any(not all(map(is_paid, stay.claims)) for stay in stays)
    assert {len(days(stay.first, stay.last)) > 31 for stay in stays} == {True, False}


def test_4_2_attribution_windows(compare):
    compare(lambda row: (row["attribution_start_date"], row["attribution_end_date"]), lambda e: e.window)


def test_4_3_episodes(compare):
    compare(lambda row: (row["episode_start_date"], row["assigned_days"]), lambda e: (e.first, e.assigned_days))


def test_4_3_strata(compare):
    compare(lambda row: (row["sub_group"], row["has_part_d"]), lambda e: (e.sub_group, e.has_part_d))


def test_4_4_attribution(compare, random_build):
    columns = ("has_minimum_share", "has_prior_service", "has_prescribing", "has_eligible_specialty", "is_attributed")

    def clinicians(row):
        rows = random_build.of_episode("fct_mips_episode_clinicians", row)
        return {clinician["npi"]: [clinician[column] for column in columns] for clinician in rows}

    compare(clinicians, lambda e: {npi: [*checks, all(checks)] for npi, checks in e.clinicians.items()})


def test_4_5_included_lines(compare, random_build):
    def amounts(row):
        lines = random_build.of_episode("fct_mips_episode_claim_lines", row)
        included = [line for line in lines if line["is_included"]]
        return {(line["claim_id"], line["claim_line_number"]): line["included_amount"] for line in included}

    compare(amounts, lambda e: approx(e.amounts, abs=CENTS))


def test_4_5_observed_cost(compare):
    compare(
        lambda row: (row["observed_cost"], row["scaled_observed_cost"]),
        lambda e: approx((e.observed, e.scaled), abs=CENTS),
    )


def test_4_6_exclusions(compare):
    compare(lambda row: (exclusions(row), row["is_excluded"]), lambda e: (e.exclusions, bool(e.exclusions)))


def test_4_7_adjustors(compare, random_build):
    def terms(row):
        rows = random_build.of_episode("int_mips_episode_adjustors", row)
        return {adjustor["term"] for adjustor in rows if not adjustor["term"].startswith("age_")}

    compare(terms, lambda e: {name for _, name in e.adjustors if not name.startswith("age_")})


def test_4_7_risk_factors(compare, random_build):
    compare(random_build.risk_factors, lambda e: e.risk_factors)


def test_4_7_regressions(reference, random_build):
    for stratum, model in reference.models.items():
        row = random_build.model(stratum)
        assert random_build.coefficients(stratum) == approx(model.coefficients, abs=CENTS)
        assert random_build.coefficients(stratum, "standard_error") == approx(model.standard_errors, abs=CENTS)
        assert row["r_squared"] == approx(model.r_squared, abs=1e-6)
        limits = (row["observed_cost_cap"], row["expected_cost_floor"])
        assert limits == approx((model.cap, model.floor), abs=CENTS)


def test_4_7_terms_dropped_for_small_volume(reference, random_build):
    for stratum, model in reference.models.items():
        dropped = {term for term, reason in random_build.dropped(stratum).items() if reason == "expected_cost_too_low"}
        assert dropped == model.dropped_for_volume, stratum


def test_4_7_outliers(compare):
    compare(lambda row: row["is_outlier"], lambda e: e.is_outlier)


def test_4_7_expected_cost(compare):
    compare(
        lambda row: (row["winsorized_observed_cost"], row["expected_cost"]),
        lambda e: approx((e.winsorized, e.expected), abs=CENTS),
    )


@pytest.mark.parametrize(("level", "columns"), [("tin", ["tin"]), ("tin_npi", ["tin", "npi"])])
def test_4_8_scores(reference, random_build, level, columns):
    rows = {tuple(row[column] for column in columns): row for row in random_build.table(f"fct_mips_{level}_scores")}
    expected = getattr(reference, f"{level}_scores")
    assert rows.keys() == expected.keys()
    for owner, score in expected.items():
        assert {column: rows[owner][column] for column in score} == approx(score, abs=CENTS), owner
