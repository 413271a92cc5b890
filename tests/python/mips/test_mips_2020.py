"""The 2020 field test's appendices C and D, scored for 2024: cases, then random histories against the reference."""

from datetime import timedelta

import pytest
from pytest import approx
from reference.mips_2020 import calculate, scores

from mips.conftest import build_people_of
from mips.histories import (
    ASTHMA,
    OTHER_TIN,
    add_cases,
    care,
    each_case,
    fill,
    medicare_claims,
    on,
    spirometry,
    visit,
    visits,
)
from mips.random_histories import RandomPatient

pytestmark = pytest.mark.xdist_group("mips_2020")

A, B, C = "2000000001", "2000000002", "2000000003"


def lasting(first, days):
    return care(first, on(first) + timedelta(days - 1))


def billed(first, days_by_npi):
    """Visits, by days from `first`."""
    dated = [(on(first) + timedelta(day), npi) for npi, days in days_by_npi.items() for day in days]
    return [record for day, npi in dated for record in visit(day, npi=npi)]


# Expected: the first day, last day and assigned days of each episode that ends in 2024.
WINDOWS = {
    "figure_c_1": (visits("2023-04-01", "2023-04-21"), [("2023-04-01", "2024-03-30", 365)]),
    "figure_c_1_period_1": (visits("2024-04-01", "2024-04-21"), []),
    "figure_c_2": (lasting("2023-04-01", 500), [("2023-04-01", "2024-08-12", 500)]),
    "figure_c_2_period_1": (lasting("2024-04-01", 500), []),
    "figure_c_3_period_1": (lasting("2023-10-01", 635), [("2023-10-01", "2024-09-29", 365)]),
    "figure_c_3_period_2": (lasting("2022-10-01", 635), [("2023-06-28", "2024-06-26", 270)]),
    "footnote_3_729_days": (lasting("2023-01-02", 729), [("2023-01-02", "2024-12-30", 729)]),
    "footnote_3_730_days": (
        lasting("2023-01-02", 730),
        [("2023-01-02", "2024-01-01", 365), ("2024-01-02", "2024-12-31", 365)],
    ),
    "remainder_ends_on_31_december": (care("2023-07-01", "2024-12-31"), [("2023-07-01", "2024-12-31", 550)]),
    "remainder_ends_on_1_january": (care("2023-07-01", "2025-01-01"), [("2023-07-01", "2024-06-29", 365)]),
    "piece_ends_on_31_december": (lasting("2023-01-01", 400), [("2023-02-05", "2024-02-04", 35)]),
    "piece_ends_on_1_january": (lasting("2023-01-02", 400), [("2023-01-02", "2024-02-05", 400)]),
    "remainder_of_one_day": (lasting("2022-01-01", 731), [("2023-01-02", "2024-01-01", 1)]),
    "remainder_of_364_days": (lasting("2022-07-01", 729), [("2023-06-30", "2024-06-28", 364)]),
    "remainder_joins_the_second_piece": (lasting("2022-07-01", 731), [("2023-07-01", "2024-06-30", 366)]),
    "middle_piece": (lasting("2022-07-01", 1200), [("2023-07-01", "2024-06-29", 365)]),
    "cuts_drift_over_29_february": (lasting("2019-07-01", 2400), [("2023-06-30", "2024-06-28", 365)]),
}

# Expected: each attributed clinician's days.
CLINICIANS = {
    # The episode lasts 455 days. C is first seen on day 70, and A last on day 40.
    "figure_d_1": (billed("2023-04-01", {A: [0, 10, 20, 30, 40], B: [50, 60], C: [70, 80, 90]}), {A: 405, C: 385}),
    "figure_d_2": (billed("2023-01-05", {A: [0, 20, 150, 315], B: [355]}), {A: 680}),
    "share_of_29_4_percent": (billed("2023-04-01", {A: range(12), B: range(5)}), {A: 376}),
    "uncovered_specialty": (visits(0, 30, npi=A, rendering_specialty_code="69"), {A: 365}),
    "first_seen_on_the_second_day": (visit(0, npi=A) + visit(1, npi=B), {A: 365, B: 364}),
    "line_before_the_window": (spirometry(-1, npi=B) + visit(0, npi=A) + visit(30, npi=B), {A: 365, B: 335}),
    "line_under_another_tin": (visit(0, npi=A) + visit(1, npi=B, tin=OTHER_TIN) + visit(30, npi=B), {A: 365, B: 335}),
    # Days 365 to 729 are the episode. B's earlier lines reach to day 364 or 365, and their next is on day 600.
    "earlier_line_just_short": (billed("2022-07-01", {A: [0, 1, 300, 500], B: [0, 600]}), {A: 365, B: 130}),
    "earlier_line_just_reaches": (billed("2022-07-01", {A: [0, 1, 300, 500], B: [1, 600]}), {A: 365, B: 131}),
    # The episode is days 270 to 634, and is assigned those from 365.
    "only_assigned_days_count": (billed("2022-10-01", {A: [0, 20], B: [270]}), {B: 270}),
}


def add_people(claims):
    add_cases(claims, WINDOWS)
    add_cases(claims, {f"clinicians_{name}": case for name, case in CLINICIANS.items()})
    # With a prescriber in the input, check 2 applies, and everyone fails it.
    claims.add("prescribed", fill(0, prescriber="2000000009"))
    for seed in range(440):
        patient = RandomPatient(seed)
        patient.airway = [ASTHMA]
        claims.add(f"random_{seed}", patient.several(patient.relationship, 1) + patient.relationship())


@pytest.fixture(scope="session")
def field_test(tmp_path_factory):
    return build_people_of("2020", tmp_path_factory.mktemp("mips_2020"), measurement_year=2024, mips_edition=2020)


@pytest.fixture(scope="module")
def reference():
    claims = medicare_claims()
    add_people(claims)
    for row in claims.tables["medical_claim"]:
        row["care_setting"] = "professional"
    return calculate(claims.tables, 2024)


def clinician_days(results, episode):
    rows = results.of_episode("fct_mips_episode_clinicians", episode)
    return {row["npi"]: row["assigned_days"] for row in rows if row["is_attributed"]}


@each_case(WINDOWS)
def test_appendix_c_episodes(field_test, person, expected):
    assert field_test.windows(person) == [(on(first), on(last), days) for first, last, days in expected]


@each_case(CLINICIANS)
def test_appendix_d_clinician_days(field_test, person, expected):
    assert clinician_days(field_test, field_test.episode(f"clinicians_{person}")) == expected


def test_appendix_d_2_lasts_720_days(field_test):
    assert field_test.episode("clinicians_figure_d_2")["assigned_days"] == 720


def test_appendix_d_failed_checks_are_shown_and_do_not_count(field_test):
    row = field_test.clinicians("clinicians_figure_d_1")[C]
    assert (row["has_prior_service"], row["has_prescribing"], row["is_attributed"]) == (False, False, True)


def test_appendices_c_and_d_on_random_histories(field_test, reference):
    found = {
        (row["person_id"], row["tin"], row["episode_end_date"]): (
            row["episode_start_date"],
            row["assigned_days"],
            clinician_days(field_test, row),
            approx(row["scaled_observed_cost"], abs=0.01),
        )
        for row in field_test.table("fct_mips_episodes")
    }
    assert len(reference) > 300
    assert found == {
        (e.person_id, e.tin, e.last): (e.first, len(e.assigned), e.clinician_days, e.scaled) for e in reference
    }


@pytest.mark.parametrize(
    ("level", "weights_of"),
    [
        ("tin", lambda episode: {(episode.tin, None): len(episode.assigned)}),
        ("tin_npi", lambda episode: {(episode.tin, npi): days for npi, days in episode.clinician_days.items()}),
    ],
)
def test_appendix_c_2_scores_are_weighted_by_days(field_test, reference, level, weights_of):
    rows = {(row["tin"], row.get("npi")): row for row in field_test.table(f"fct_mips_{level}_scores")}
    expected = scores(reference, weights_of)
    assert rows.keys() == expected.keys()
    for owner, score in expected.items():
        assert {column: rows[owner][column] for column in score} == approx(score, abs=0.02), owner
