"""The 2020 field test's appendices C and D, scored for 2024, on random histories against the reference."""

import pytest
from pytest import approx
from reference.mips_2020 import calculate, scores

from mips.conftest import build_people_of
from mips.histories import ASTHMA, fill, medicare_claims, visit
from mips.random_histories import RandomPatient

pytestmark = pytest.mark.xdist_group("mips_2020")

A, B = "2000000001", "2000000002"


def add_people(claims):
    claims.add("first_seen_after_the_start", visit(0, npi=A) + visit(30, npi=B))
    # With a prescriber in the input, check 2 applies, and everyone fails it.
    claims.add("prescribed", fill(0, prescriber="2000000009"))
    for seed in range(480):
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


def test_appendix_d_failed_checks_are_shown_and_do_not_count(field_test):
    row = field_test.clinicians("first_seen_after_the_start")[B]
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
