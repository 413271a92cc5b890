"""Each of CMS's formats gives the results of the standard input, apart from what it cannot carry."""

from collections import defaultdict
from functools import cache

import pytest
from mips.results import Results, exclusions
from support.build import build

from medicare import bcda, cclf, ccw, standard
from medicare.histories import GIVEN_NAME, PHARMACY_NPI, STREET, SURNAME, TOWN, histories, standing

pytestmark = pytest.mark.xdist_group("medicare_formats")

PEOPLE = histories()
# A CCLF delivery knows a person by their latest MBI.
PERSON_IDS = {known_as: person.id for person in PEOPLE for known_as in (person.id, person.mbi())}
FORMATS = {"ccw": (ccw, "rif"), "cclf": (cclf, "cclf"), "bcda": (bcda, "bcda")}


def build_mips(folder, **variables):
    return build(folder, measures=["mips"], measurement_year=2023, **variables)


@pytest.fixture(scope="module")
def standard_results(tmp_path_factory):
    @cache
    def results(as_cclf):
        folder = tmp_path_factory.mktemp("medicare_standard")
        return Results(build_mips(folder, input_dir=standard.write(PEOPLE, folder / "input", as_cclf)))

    return results


@pytest.fixture(scope="module", params=FORMATS)
def name(request):
    return request.param


@pytest.fixture(scope="module")
def warehouse(name, tmp_path_factory):
    writer, input_format = FORMATS[name]
    folder = tmp_path_factory.mktemp("delivered")
    return build_mips(folder, input_dir=writer.write(PEOPLE, folder / "input"), input_format=input_format)


@pytest.fixture(scope="module")
def compared(name, warehouse, standard_results):
    """One view of each episode, in the format and in the standard input."""
    both = Results(warehouse), standard_results(name == "cclf")

    def by_episode(results, view):
        episodes = results.table("fct_mips_episodes")
        views = {
            (PERSON_IDS[row["person_id"]], row["tin"], str(row["episode_end_date"])): view(results, row)
            for row in episodes
        }
        assert len(views) == len(episodes)
        return views

    return lambda view: [by_episode(results, view) for results in both]


def columns(names):
    return lambda _, episode: {name: episode[name] for name in names.split()}


def test_the_episodes_are_the_same(compared):
    found, expected = compared(columns("episode_kind episode_start_date attribution_start_date assigned_days"))
    assert found == expected


def test_the_exclusions_are_the_same(compared, name):
    def reasons(_, episode):
        """CCLF does not say when the enrolment of someone who died ended."""
        unknown = {"no_parts_a_b"} if name == "cclf" and episode["is_excluded_death"] else set()
        return exclusions(episode) - unknown

    found, expected = compared(reasons)
    assert found == expected


def test_the_strata_are_the_same(compared):
    found, expected = compared(columns("sub_group has_part_d stratum age"))
    assert found == expected


def test_the_risk_adjustors_are_the_same(compared):
    def adjustors(results, episode):
        return {row["term"] for row in results.of_episode("int_mips_episode_adjustors", episode)}

    found, expected = compared(adjustors)
    assert found == expected


def test_the_clinicians_are_the_same(compared):
    def clinicians(results, episode):
        names = "is_attributed", "qualifying_line_count", "has_prior_service", "has_prescribing"
        rows = results.of_episode("fct_mips_episode_clinicians", episode)
        return {row["npi"]: {name: row[name] for name in (*names, "has_eligible_specialty")} for row in rows}

    found, expected = compared(clinicians)
    assert found == expected


def test_the_observed_costs_are_the_same(compared):
    def costs(results, episode):
        by_setting = defaultdict(float, observed_cost=episode["observed_cost"])
        for line in results.of_episode("fct_mips_episode_claim_lines", episode):
            if line["included_amount"]:
                by_setting[line["care_setting"]] += line["included_amount"]
        return dict(by_setting)

    found, expected = compared(costs)
    # A prorated stay is rounded line by line, and its lines may share the payment otherwise.
    assert found == {episode: pytest.approx(amounts, abs=0.025) for episode, amounts in expected.items()}


def test_a_fill_is_billed_by_its_pharmacy(warehouse):
    billers = "select distinct billing_provider_id from fct_mips_episode_claim_lines where care_setting = 'pharmacy'"
    assert warehouse.column(billers) == [PHARMACY_NPI]


def test_no_name_or_address_is_in_the_warehouse(warehouse):
    pattern = "|".join([GIVEN_NAME, SURNAME, STREET, TOWN])
    with warehouse.connect() as connection:
        tables = connection.execute("select schema_name, table_name from duckdb_tables()").fetchall()
        search = """select count(*) from "{}"."{}" as whole_row where regexp_matches(whole_row::varchar, ?, 'i')"""
        holding = [table for table in tables if connection.execute(search.format(*table), [pattern]).fetchone()[0]]
    assert ("main", "fct_mips_episodes") in tables
    assert holding == []


@pytest.mark.parametrize("as_cclf", [False, True], ids=["whole", "limited"])
def test_the_histories_reach_each_rule(standard_results, as_cclf):
    results = standard_results(as_cclf)
    episodes = results.table("fct_mips_episodes")
    rules = {line["rule"] for line in results.table("fct_mips_episode_claim_lines") if line["included_amount"]}
    reasons = {reason for episode in episodes for reason in exclusions(episode)}
    clinicians = results.table("fct_mips_episode_clinicians")

    assert len(episodes) > 100
    assert rules >= {"trigger_or_reaffirming_claim", "outpatient_respiratory_therapy", "emergency_asthma_copd"}
    assert rules >= {"inpatient_copd", "inpatient_evaluation", "snf_stay", "snf_stay_prorated", "irf_stay"}
    assert rules >= {"home_health_asthma_copd", "dme_oxygen"}
    assert reasons >= {"other_primary_payer", "no_parts_a_b", "death"}
    adjustors = {"dual", "originally_disabled", "hcc_85", "specialty_pulmonology"}
    assert {row["term"] for row in results.table("int_mips_episode_adjustors")} >= adjustors
    for check in "is_attributed", "has_prescribing":
        assert {row[check] for row in clinicians} == {True, False}

    beyond_cclf = {"dme_ventilator", "part_d_inhaled_reliever", "part_c"}
    assert beyond_cclf & (rules | reasons) == (set() if as_cclf else beyond_cclf)
    assert {episode["has_part_d"] for episode in episodes} == ({False} if as_cclf else {True, False})


def test_the_histories_have_changes_and_denials_inside_episodes(standard_results):
    results = standard_results(False)

    def inside(person, claims):
        windows = results.windows(person.id)
        return [claim for claim in claims if any(start <= claim.last <= end for start, end, _ in windows)]

    claims = [claim for person in PEOPLE for claim in inside(person, person.claims)]
    changes = {(claim.kind, claim.change) for claim in claims}
    assert changes >= {(kind, "adjusted") for kind in ("carrier", "dme", "outpatient", "inpatient", "snf")}
    assert changes >= {(kind, "cancelled") for kind in ("carrier", "outpatient")}
    assert {fill.change for person in PEOPLE for fill in inside(person, person.fills)} >= {"adjusted", "cancelled"}
    assert {claim.kind for claim in claims if claim.denied} == {"carrier", "outpatient"}
    assert not any(episode["is_excluded_cystic_fibrosis"] for episode in results.table("fct_mips_episodes"))
    assert any(line.denied for *_, claim in standing(claims) for line in claim.lines)
    assert {claim.kind for *_, claim in standing(claims) if claim.primary_payer == "A"} == {"carrier", "outpatient"}
    assert any(len({person.mbi(claim.last) for claim in inside(person, person.claims)}) == 3 for person in PEOPLE)
